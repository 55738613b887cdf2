/**
 * A strategy may compute for minutes, or for ever. So it runs in a worker thread, and this thread
 * stays free to keep the heartbeat and to stop the service.
 */
import type { Redis } from "ioredis";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { connectRedis } from "../../shared/redis/connect.js";
import { startHeartbeat } from "../../shared/redis/heartbeat.js";
import { heartbeatKey, inboxKey, queueKey } from "../../shared/redis/keys.js";
import { describeUrl } from "../../shared/redis/url.js";
import { errorOf } from "../../shared/wire/failure.js";
import { scriptPath } from "../script-path.js";
import type { ServiceSettings, Status } from "./settings.js";

const CLEAN_UP_MS = 1000;

/** Serves until `signal` aborts. It fails if the service cannot start, or if its thread dies. */
export async function runService(
  settings: ServiceSettings,
  signal: AbortSignal,
  onReady: () => void,
): Promise<void> {
  const { offer, url, name, instance, quiet } = settings;
  const inbox = inboxKey(offer.role, instance);
  const lists = [queueKey(offer.role, name), inbox];
  const redis = await connectRedis(url, { reconnect: true });
  if (!quiet) logOutages(redis, url);

  const thread = new Worker(scriptPath("service-thread-main"), { workerData: settings });
  let stopHeartbeat: (() => void) | undefined;
  try {
    await new Promise<unknown>((resolve, reject) => {
      if (signal.aborted) resolve(null);
      signal.addEventListener("abort", resolve);
      thread.on("error", reject);
      thread.on("exit", (code) => reject(new Error(`its code exited with status ${code}`)));
      thread.once("message", (status: Status) => {
        if (status !== "ready") return reject(errorOf(status));
        if (signal.aborted) return;
        stopHeartbeat = startHeartbeat(redis, lists);
        onReady();
      });
    });
  } finally {
    stopHeartbeat?.();
    await thread.terminate();
    // Any other instance of the name sets the queue's heartbeat again within a moment.
    const deleted = redis.del(inbox, ...lists.map(heartbeatKey)).catch(() => {});
    await Promise.race([deleted, sleep(CLEAN_UP_MS, null, { ref: false })]);
    redis.disconnect();
  }
}

function logOutages(redis: Redis, url: string): void {
  redis.once("reconnecting", () => {
    console.error(`Lost the Redis at ${describeUrl(url)}; trying until it is back.`);
    redis.once("ready", () => {
      console.error("Connected again.");
      logOutages(redis, url);
    });
  });
}
