import type { RunRequest, RunResult } from "../../shared/protocol/run.js";
import { playEmbedded } from "../play-embedded.js";
import type { Progress } from "../print/progress.js";
import { specKind } from "../strategies.js";

const BASELINES = ["oracle", "pooling", "uniform"];

/**
 * The same run with each baseline in the principal's place. A user's own agent may be slow or far
 * away, so the myopic one stands in for him.
 */
export async function playBaselines(request: RunRequest, progress: Progress): Promise<RunResult[]> {
  const agent = specKind(request.agent) === "built-in" ? request.agent : "myopic";
  const results: RunResult[] = [];
  for (const principal of BASELINES.filter((name) => name !== request.principal)) {
    const run = { ...request, principal, agent, traceRounds: 0 };
    const show = (round: number): void => progress.reach(round, `baseline ${principal}`);
    show(0);
    results.push((await playEmbedded(run, show)).result);
  }
  return results;
}
