/** Plays many runs, on local processes or on BullMQ. `sweep` and `stress` both stand on it. */
import { Backlog, type NumberedRun, type Outcome } from "../../services/sweep/backlog.js";
import { dispatchLocally } from "../../services/sweep/pool/dispatch-locally.js";
import type { Modules } from "../../services/sweep/pool/order.js";
import { InputError } from "../../shared/errors.js";
import type { RunRequest } from "../../shared/protocol/run.js";
import { timeoutsOf } from "../../shared/redis/timeouts.js";
import { givenUrl } from "../../shared/redis/url.js";
import { Progress } from "../print/progress.js";
import { printable } from "../print/table.js";
import { stopOnSignal } from "../remote/stop-on-signal.js";
import { DEFAULT_LOCK_SECONDS, type EngineOptions } from "./flags.js";
import { modulesOf } from "./modules.js";
import { playerPool } from "./pool.js";

export type { EngineOptions };

const REDRAW_MS = 100;

export interface Work {
  readonly runs: Iterable<NumberedRun>;
  readonly total: number;
  /** How many of the total were played by an earlier command. */
  readonly doneBefore?: number;
  readonly modules: Modules;
  /** The real path of the locked folder that the runs go to, if any. */
  readonly folder?: string;
  /** The caller explains failures itself, so the first one is not announced. */
  readonly failuresExpected?: boolean;
  readonly record: (run: NumberedRun, outcome: Outcome) => void;
}

/** Checks the flags, and returns the URL of a Redis that other processes can reach, if any. */
export function sharedRedis({ redis, workers }: EngineOptions): string | undefined {
  const url = redis === undefined ? undefined : givenUrl(redis);
  if (url !== undefined || workers !== 0) return url;
  throw new InputError("--workers 0 leaves the runs to outside workers, so it needs --redis URL.");
}

/** Plays every run to its one final outcome, and shows progress meanwhile. */
export async function playWork(
  work: Work,
  options: EngineOptions,
  signal: AbortSignal,
): Promise<void> {
  const { modules, folder, total, doneBefore = 0 } = work;
  const url = sharedRedis(options);
  const progress = new Progress("runs", total, doneBefore);
  const log = (line: string): void => {
    progress.clear();
    console.error(printable(line));
  };
  let done = doneBefore;
  let failed = 0;
  let retries = 0;
  const record: Work["record"] = (run, outcome) => {
    work.record(run, outcome);
    done += 1;
    if ("error" in outcome) failed += 1;
  };
  const backlog = new Backlog(work.runs, record, (error) => {
    // Said at once, since the cause may well be one that will fail all the others.
    if (++retries === 1 && !work.failuresExpected) log(`Trying a run again: ${error}`);
  });
  if (backlog.empty) return;

  const settings = {
    pool: playerPool(options.workers),
    modules,
    timeoutSeconds: options.runTimeout,
  };
  const ticker = setInterval(() => progress.update(done, `${failed} failed`), REDRAW_MS);
  try {
    if (options.redis === undefined) return await dispatchLocally(backlog, settings, signal);
    const { dispatchOnRedis } = await import("./dispatch-on-redis.js");
    const lockSeconds = options.lockTime ?? DEFAULT_LOCK_SECONDS;
    const remoteTimeouts = timeoutsOf(options);
    await dispatchOnRedis(
      backlog,
      { ...settings, url, lockSeconds, remoteTimeouts, folder, log },
      signal,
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
  { failuresExpected }: Pick<Work, "failuresExpected"> = {},
): Promise<Outcome[]> {
  const outcomes = new Array<Outcome>(requests.length);
  const work: Work = {
    runs: requests.map((request, index) => ({ index, request })),
    total: requests.length,
    modules: modulesOf(requests.flatMap(({ principal, agent }) => [principal, agent])),
    failuresExpected,
    record: ({ index }, outcome) => (outcomes[index] = outcome),
  };
  await stopOnSignal((signal) => playWork(work, options, signal));
  return outcomes;
}
