import { availableParallelism } from "node:os";
import { join } from "node:path";
import { PlayerPool } from "../../services/sweep/pool/player-pool.js";
import { PACKAGE_ROOT } from "../../shared/package-root.js";

/** A built script of this folder, for a child process. */
export function scriptPath(name: string): string {
  return join(PACKAGE_ROOT, "dist/cli/sweep", `${name}.js`);
}

export function playerPool(size = availableParallelism()): PlayerPool {
  return new PlayerPool(scriptPath("player-main"), size);
}
