import type { Redis } from "ioredis";
import { connectRedis } from "../../shared/redis/connect.js";
import { describeUrl } from "../../shared/redis/url.js";

/** A connection that outlasts a restart of Redis, and says when it is lost and when it is back. */
export async function lastingConnection(url: string, log: (line: string) => void): Promise<Redis> {
  const redis = await connectRedis(url, { reconnect: true });
  const watch = (): void => {
    redis.once("reconnecting", () => {
      log(`Lost the Redis at ${describeUrl(url)}. Waiting for it to come back.`);
      redis.once("ready", () => {
        log("Redis is back.");
        watch();
      });
    });
  };
  watch();
  return redis;
}
