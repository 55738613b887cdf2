import type { Redis } from "ioredis";

/** So that nothing stays for ever when both ends of a list have died. */
export const LIST_SECONDS = 600;

/** A list's key and its item, or null if the wait ran out. */
export type Popped = [Buffer, Buffer] | null;

/** An empty list does not exist, so every push has to set the expiry anew. */
export function push(redis: Redis, list: string, bytes: Buffer): Promise<unknown> {
  return Promise.all([redis.rpush(list, bytes), redis.expire(list, LIST_SECONDS)]);
}

/**
 * Pushes, and starts `pop`. The bytes leave first, so that the other end is at work while the
 * expiry and the pop are prepared; those two then share a packet.
 */
export function pushThenPop(
  redis: Redis,
  list: string,
  bytes: Buffer,
  pop: () => Promise<Popped>,
): { pushed: Promise<unknown>; popped: Promise<Popped> } {
  const { stream } = redis;
  const appended = redis.rpush(list, bytes);
  stream.cork();
  try {
    return { pushed: Promise.all([appended, redis.expire(list, LIST_SECONDS)]), popped: pop() };
  } finally {
    stream.uncork();
  }
}
