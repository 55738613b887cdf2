import type { Redis } from "ioredis";
import { connectRedis } from "./connect.js";

const LONGEST_SILENCE_SECONDS = 10;

/** Lends each run a connection of its own, and keeps it for the next. It connects on first use. */
export class ConnectionPool {
  private readonly connections = new Set<Redis>();
  private readonly idle: Redis[] = [];

  constructor(readonly url: string) {}

  async use<Result>(work: (redis: Redis) => Promise<Result>): Promise<Result> {
    const redis = await this.take();
    try {
      return await work(redis);
    } finally {
      this.idle.push(redis);
    }
  }

  close(): void {
    for (const redis of this.connections) redis.disconnect();
  }

  private async take(): Promise<Redis> {
    for (let redis = this.idle.pop(); redis; redis = this.idle.pop()) {
      if (redis.status === "ready") return redis;
    }
    const redis = await connectRedis(this.url);
    this.connections.add(redis.once("end", () => this.connections.delete(redis)));
    hangUpOnSilence(redis);
    return redis;
  }
}

/**
 * A frozen or cut-off server closes nothing. ioredis's own `socketTimeout` would also fire after a
 * long computation in this thread; a timer's ticks stand still meanwhile.
 */
function hangUpOnSilence(redis: Redis): void {
  let bytesRead = 0;
  let silentTicks = 0;
  const watch = setInterval(() => {
    const silent = redis.commandQueue.length > 0 && redis.stream.bytesRead === bytesRead;
    silentTicks = silent ? silentTicks + 1 : 0;
    bytesRead = redis.stream.bytesRead;
    if (silentTicks >= LONGEST_SILENCE_SECONDS) redis.disconnect();
  }, 1000).unref();
  redis.once("end", () => clearInterval(watch));
}
