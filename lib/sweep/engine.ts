/** Plays the runs of sweeps, stress tests, attacks and the suite, on local processes or on BullMQ. */
import { availableParallelism } from "node:os";
import { Backlog, type NumberedRun, type RunOutcome } from "../../services/sweep/backlog.js";
import { dispatchLocally } from "../../services/sweep/pool/dispatch-locally.js";
import type { Modules } from "../../services/sweep/pool/order.js";
import { PlayerPool } from "../../services/sweep/pool/player-pool.js";
import { sameServices, type Services } from "../../services/sweep/same-services.js";
import { InputError } from "../../shared/errors.js";
import { scriptPath } from "../../shared/package-info.js";
import { givenUrl } from "../../shared/redis/url.js";
import type { Supervisor } from "../../shared/supervisor.js";
import { timeoutsOf } from "../../shared/wire/timeouts.js";
import { DEFAULT_LOCK_SECONDS, type EngineOptions } from "./engine-options.js";

const PROGRESS_MS = 100;

export interface Work {
  /** Adds the runs to the backlog, at once or as results come in, and ends it. */
  readonly supply: (backlog: Pick<Backlog, "add" | "end">) => void;
  /** It may grow as runs are added. */
  readonly total: number;
  /** How many of the total were played by an earlier command. */
  readonly doneBefore?: number;
  readonly modules: Modules;
  /** The real path of the locked folder that the runs go to, if any. */
  readonly folder?: string;
  /** The caller explains failures itself, so the first one is not announced. */
  readonly failuresExpected?: boolean;
  readonly record: (run: NumberedRun, outcome: RunOutcome) => void;
}

export function playerPool(size = availableParallelism()): PlayerPool {
  return new PlayerPool(scriptPath("player-main"), size);
}

/** Checks the options, and returns the URL of a Redis that other processes can reach, if any. */
export function sharedRedis({ redis, workers }: EngineOptions): string | undefined {
  const url = redis === undefined ? undefined : givenUrl(redis);
  if (url !== undefined || workers !== 0) return url;
  throw new InputError("--workers 0 leaves the runs to outside workers, so it needs --redis URL.");
}

/** Plays every run to its one final outcome, and reports progress meanwhile. */
export async function playWork(
  work: Work,
  options: EngineOptions,
  supervisor: Supervisor,
  signal: AbortSignal,
): Promise<void> {
  const { modules, folder, doneBefore = 0 } = work;
  const url = sharedRedis(options);
  const log = (line: string): void => supervisor.log(line);
  let done = doneBefore;
  let failed = 0;
  let retries = 0;
  let services: Services = {};
  const record: Work["record"] = (run, outcome) => {
    if ("result" in outcome && outcome.services) {
      services = sameServices(services, outcome.services);
    }
    work.record(run, outcome);
    done += 1;
    if ("error" in outcome) failed += 1;
  };
  const backlog = new Backlog(record, (error) => {
    // Said at once, since the cause may well be one that will fail all the others.
    if (++retries === 1 && !work.failuresExpected) log(`Trying a run again: ${error}`);
  });
  work.supply(backlog);
  const firstTotal = work.total;
  if (backlog.exhausted) return;

  const settings = {
    pool: playerPool(options.workers),
    modules,
    timeoutSeconds: options.runTimeout,
    timeouts: timeoutsOf(options),
  };
  const show = (): void =>
    supervisor.progress({
      unit: "runs",
      done,
      total: work.total,
      uneven: work.total > firstTotal,
      doneBefore,
      remark: `${failed} failed`,
    });
  const ticker = setInterval(show, PROGRESS_MS);
  try {
    show();
    if (options.redis === undefined) return await dispatchLocally(backlog, settings, signal);
    const { dispatchOnRedis } = await import("./dispatch-on-redis.js");
    const lockSeconds = options.lockTime ?? DEFAULT_LOCK_SECONDS;
    await dispatchOnRedis(backlog, { ...settings, url, lockSeconds, folder, log }, signal);
  } finally {
    clearInterval(ticker);
    show();
    supervisor.progress(null);
  }
}
