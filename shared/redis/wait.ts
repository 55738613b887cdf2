const TICK_MS = 100;

export const GAVE_UP = Symbol("gave up");

/**
 * Waits for work that may hang, as it does while Redis is away. It counts ticks rather than
 * reading the clock, so that time spent busy or suspended is not held against the other side.
 */
export function within<Value>(
  seconds: number,
  work: Promise<Value>,
  signal?: AbortSignal,
): Promise<Value | typeof GAVE_UP> {
  let ticksLeft = (1000 * seconds) / TICK_MS;
  let ticker: NodeJS.Timeout;
  return new Promise<Value | typeof GAVE_UP>((resolve, reject) => {
    ticker = setInterval(() => (--ticksLeft <= 0 || signal?.aborted) && resolve(GAVE_UP), TICK_MS);
    work.then(resolve, reject);
  }).finally(() => clearInterval(ticker));
}

/** Tidies up if Redis answers soon. What is left otherwise expires, or goes when its lease runs out. */
export async function tidyUp(work: Promise<unknown>): Promise<void> {
  await within(2, work).catch(() => {});
}
