/**
 * How long each epoch lasts, and how much of it she reads. The constants are tuned roughly, on the
 * scenarios that docs/robust.md names.
 */

/** Each epoch adds this share to the time so far: less early on, when she learns fastest. */
const EARLY_GROWTH = 0.3;
const LATE_GROWTH = 0.5;
const LATE_FROM = 1e5;

/** Trials take at most this share of an epoch, and at most this many times √(length × cells). */
const MOST_READ = 0.6;
const READ_PER_ROOT = 6;

/** From this round on, one ruinous hold would cost more than all her waiting for tests. Chosen. */
export const TESTED_ONLY_FROM = 3e4;

export interface EpochSize {
  /** Rounds played before it. */
  readonly start: number;
  readonly length: number;
  /** Rounds for the trials that measure her rewards. */
  readonly read: number;
}

/** `cells` is the number of mean rewards that she learns. No epoch is shorter than a fixed delay. */
export function epochSize(start: number, cells: number, pace: number, delay = 0): EpochSize {
  const length = Math.max(delay, pace * start * (start < LATE_FROM ? EARLY_GROWTH : LATE_GROWTH));
  const read = Math.min(MOST_READ * length, READ_PER_ROOT * Math.sqrt(length * cells));
  return { start, length, read };
}
