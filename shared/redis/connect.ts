import { Redis } from "ioredis";
import { messageOf } from "../errors.js";
import { describeUrl, redisOptions } from "./url.js";

const CONNECT_SECONDS = 4;
const LONGEST_RETRY_MS = 1000;

export interface ConnectOptions {
  /** After a loss, reconnect for ever and hold commands meanwhile. Otherwise they fail at once. */
  readonly reconnect?: boolean;
}

/** Resolves to a ready connection, or fails within seconds, saying why. End it with `disconnect`. */
export async function connectRedis(url: string, options: ConnectOptions = {}): Promise<Redis> {
  let established = false;
  const redis = new Redis({
    ...redisOptions(url),
    disableClientInfo: true,
    disconnectTimeout: 0,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) =>
      established && options.reconnect ? Math.min(100 * attempt, LONGEST_RETRY_MS) : null,
  });
  let deadline: NodeJS.Timeout | undefined;
  try {
    // The error listener stays: later failures reach the commands that they affect.
    await new Promise((resolve, reject) => {
      const giveUp = (problem: string) => () => reject(new Error(problem));
      deadline = setTimeout(giveUp(`no answer in ${CONNECT_SECONDS} s`), 1000 * CONNECT_SECONDS);
      redis.once("ready", resolve).on("error", reject).once("end", giveUp("it hung up"));
    });
    established = true;
    return redis;
  } catch (error) {
    redis.disconnect();
    // eslint-disable-next-line preserve-caught-error -- the cause may quote the password
    throw new Error(`Cannot use the Redis at ${describeUrl(url)}: ${explain(error)}.`);
  } finally {
    clearTimeout(deadline);
  }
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
