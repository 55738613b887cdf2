import type { RunRequest, RunResult } from "../../shared/protocol/run.js";
import { playEmbedded } from "../play-embedded.js";
import { specKind } from "../strategies.js";

const BASELINES = ["oracle", "pooling", "uniform"];

/**
 * The same run with each baseline in the principal's place. A user's own agent may be slow or far
 * away, so the myopic one stands in for him.
 */
export async function playBaselines(request: RunRequest): Promise<RunResult[]> {
  const agent = specKind(request.agent) === "built-in" ? request.agent : "myopic";
  const results: RunResult[] = [];
  for (const principal of BASELINES.filter((name) => name !== request.principal)) {
    results.push((await playEmbedded({ ...request, principal, agent, traceRounds: 0 })).result);
  }
  return results;
}
