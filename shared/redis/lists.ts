import type { Redis } from "ioredis";

/** So that nothing stays for ever when both ends of a list have died. */
export const LIST_SECONDS = 600;

/** An empty list does not exist, so every push has to set the expiry anew. */
export function push(redis: Redis, list: string, bytes: Buffer): Promise<unknown> {
  return Promise.all([redis.rpush(list, bytes), redis.expire(list, LIST_SECONDS)]);
}

/** Sends the commands that `issue` gives as one packet. A pipeline would, too, but at more cost. */
export function inOneWrite<Result>({ stream }: Redis, issue: () => Result): Result {
  stream.cork();
  try {
    return issue();
  } finally {
    stream.uncork();
  }
}
