import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Backlog, type NumberedRun, type Outcome } from "../../services/sweep/backlog.js";
import { dispatchLocally } from "../../services/sweep/pool/dispatch-locally.js";
import type { Modules } from "../../services/sweep/pool/order.js";
import { PlayerPool } from "../../services/sweep/pool/player-pool.js";
import { PACKAGE_ROOT } from "../../shared/package-root.js";
import type { RunRequest } from "../../shared/protocol/run.js";
import { Progress } from "../print/progress.js";
import { modulesOf } from "./modules.js";

/** The values of the flags in ./flags.ts. */
export interface EngineOptions {
  readonly workers?: number;
  readonly redis?: string | true;
  readonly runTimeout?: number;
}

export interface Work {
  readonly runs: Iterable<NumberedRun>;
  readonly total: number;
  /** How many of the total were played by an earlier command. */
  readonly doneBefore?: number;
  readonly modules: Modules;
  readonly record: (run: NumberedRun, outcome: Outcome) => void;
}

export function playerPool(size = availableParallelism()): PlayerPool {
  return new PlayerPool(join(PACKAGE_ROOT, "dist/cli/sweep/player-main.js"), size);
}

/** Plays every run to its one final outcome, and shows progress meanwhile. */
export async function playWork(work: Work, options: EngineOptions): Promise<void> {
  const { modules, total, doneBefore = 0 } = work;
  const progress = new Progress("runs", total, doneBefore);
  let done = doneBefore;
  let failed = 0;
  const backlog = new Backlog(work.runs, (run, outcome) => {
    work.record(run, outcome);
    done += 1;
    if ("error" in outcome) failed += 1;
  });
  const ticker = setInterval(() => progress.update(done, `${failed} failed`), 100);
  try {
    const settings = { modules, timeoutSeconds: options.runTimeout };
    await dispatchLocally(playerPool(options.workers), settings)(
      backlog,
      new AbortController().signal,
    );
  } finally {
    clearInterval(ticker);
    progress.clear();
  }
}

/** The engine without a folder: an outcome for each request, in the same order. */
export async function playRuns(
  requests: readonly RunRequest[],
  options: EngineOptions = {},
): Promise<Outcome[]> {
  const outcomes = new Array<Outcome>(requests.length);
  const work: Work = {
    runs: requests.map((request, index) => ({ index, request })),
    total: requests.length,
    modules: modulesOf(requests.flatMap(({ principal, agent }) => [principal, agent])),
    record: ({ index }, outcome) => (outcomes[index] = outcome),
  };
  await playWork(work, options);
  return outcomes;
}
