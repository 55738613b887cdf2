import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { startPrivateRedis } from "../../infra/private-redis.js";
import type { Backlog } from "../../services/sweep/backlog.js";
import { digestsOf, type Modules } from "../../services/sweep/pool/order.js";
import type { PlayerPool } from "../../services/sweep/pool/player-pool.js";
import { connectForQueue } from "../../services/sweep/queue/connect-for-queue.js";
import { Coordinator } from "../../services/sweep/queue/coordinator.js";
import { serveSweeps } from "../../services/sweep/queue/serve-sweeps.js";
import { buildDigest } from "../../shared/build-digest.js";
import { VERSION } from "../../shared/package-info.js";
import { redisFlagFor } from "../../shared/redis/url.js";
import { digestOf } from "../../shared/stored/sweep/manifest.js";
import { shellWord } from "../../shared/text/commands.js";
import type { Timeouts } from "../../shared/wire/timeouts.js";

/** Chosen, not tuned. */
const IDLE_NOTICE_MS = 3000;

export interface RedisSettings {
  /** Undefined for a private Redis. */
  readonly url: string | undefined;
  /** This machine's share of the work, which may be of size 0. */
  readonly pool: PlayerPool;
  readonly modules: Modules;
  readonly timeoutSeconds?: number;
  readonly lockSeconds: number;
  readonly timeouts: Timeouts;
  /** The locked folder, by which a command finds what a killed one left in Redis. */
  readonly folder?: string;
  readonly log: (line: string) => void;
}

/** Plays a backlog on BullMQ, or rejects with the signal's reason. It closes the pool. */
export async function dispatchOnRedis(
  backlog: Backlog,
  settings: RedisSettings,
  signal: AbortSignal,
): Promise<void> {
  const { url } = settings;
  if (url !== undefined) return coordinate(backlog, { ...settings, url }, signal);
  const server = await startPrivateRedis();
  await coordinate(backlog, { ...settings, url: server.url }, signal).finally(() => server.stop());
}

async function coordinate(
  backlog: Backlog,
  settings: RedisSettings & { url: string },
  signal: AbortSignal,
): Promise<void> {
  const { url, pool, modules, lockSeconds, timeoutSeconds, timeouts, log } = settings;
  const redis = await connectForQueue(url, log);
  const owner = digestOf(hostname() + (settings.folder ?? randomUUID())).slice(0, 12);
  const build = buildDigest();
  const notice = {
    version: VERSION,
    build,
    modules: digestsOf(modules),
    lockSeconds,
    timeoutSeconds,
    remoteTimeouts: timeouts,
  };

  const over = new AbortController();
  const ownWorker = {
    pool,
    version: VERSION,
    build,
    modules: Object.values(modules),
    url,
    owner,
    log() {},
  };
  let serving: Promise<void> | undefined;
  const noteIdleness = idlenessNoter(settings);
  const onRound = (playing: boolean): void => {
    if (pool.size === 0) return noteIdleness(playing);
    // Not before the first round, so that its first look finds the sweep.
    serving ??= serveSweeps(redis, ownWorker, over.signal).catch((error) => over.abort(error));
  };
  try {
    const coordinator = new Coordinator(redis, { notice, owner, onRound });
    await coordinator.dispatch(backlog, AbortSignal.any([signal, over.signal]));
  } finally {
    over.abort();
    await serving;
    await pool.close();
    redis.disconnect();
  }
}

/** Says how to start a worker, each time that none has played for a while. */
function idlenessNoter({
  url,
  modules,
  log,
}: RedisSettings & { url: string }): (playing: boolean) => void {
  const flags = Object.keys(modules).flatMap((name) => ["--module", name]);
  const command = ["sextant", "worker", ...redisFlagFor(url), ...flags].map(shellWord);
  let noticeAt = performance.now() + IDLE_NOTICE_MS;
  return (playing) => {
    if (playing) noticeAt = performance.now() + IDLE_NOTICE_MS;
    if (performance.now() < noticeAt) return;
    noticeAt = Infinity;
    log(`Waiting for a worker. Start one with: ${command.join(" ")}`);
  };
}
