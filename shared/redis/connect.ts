import { Redis } from "ioredis";
import { messageOf } from "../errors.js";
import { describeUrl, redisOptions } from "./url.js";
import { GAVE_UP, within } from "./wait.js";

const CONNECT_SECONDS = 4;
const LONGEST_RETRY_MS = 1000;
const LONGEST_RECONNECT_MS = 10_000;

interface ConnectOptions {
  /** After a loss, reconnect for ever and hold commands meanwhile. Otherwise they fail at once. */
  readonly reconnect?: boolean;
}

/** Resolves to a ready connection, or fails within seconds, saying why. End it with `disconnect`. */
export async function connectRedis(url: string, options: ConnectOptions = {}): Promise<Redis> {
  let established = false;
  const redis = new Redis({
    ...redisOptions(url),
    // ioredis's own limit reads the clock, so a computation in this thread could use it up.
    connectTimeout: options.reconnect ? LONGEST_RECONNECT_MS : 0,
    disableClientInfo: true,
    disconnectTimeout: 0,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) =>
      established && options.reconnect ? Math.min(100 * attempt, LONGEST_RETRY_MS) : null,
  });
  // The error listener stays: later failures reach the commands that they affect.
  const ready = new Promise((resolve, reject) => {
    redis.once("ready", resolve).on("error", reject);
    redis.once("end", () => reject(new Error("it hung up")));
  });
  try {
    if ((await within(CONNECT_SECONDS, ready)) === GAVE_UP) {
      throw new Error(`no answer in ${CONNECT_SECONDS} s`);
    }
    established = true;
    return redis;
  } catch (error) {
    redis.disconnect();
    // eslint-disable-next-line preserve-caught-error -- the cause may quote the password
    throw new Error(`Cannot use the Redis at ${describeUrl(url)}: ${explain(error)}.`);
  }
}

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

function explain(error: unknown): string {
  const { code = "" } = error as NodeJS.ErrnoException;
  const message = messageOf(error);
  if (code === "ECONNREFUSED" || code === "ENOENT") return "nothing is listening there";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "the host's name is unknown";
  if (/^NOAUTH/.test(message)) return "it needs a password, as in redis://:PASSWORD@HOST";
  if (/^WRONGPASS|invalid password/.test(message)) return "it refused the password";
  if (/certificate/.test(message)) return `${message} (NODE_EXTRA_CA_CERTS names one to trust)`;
  return message.replace(/, with args beginning.*/s, "").trim() || code;
}
