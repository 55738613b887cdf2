import { availableParallelism } from "node:os";
import { PlayerPool } from "../../services/sweep/pool/player-pool.js";
import { scriptPath } from "../script-path.js";

export function playerPool(size = availableParallelism()): PlayerPool {
  return new PlayerPool(scriptPath("player-main"), size);
}
