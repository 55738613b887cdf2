/**
 * An agent who learns adapts to the menu that she holds, and so spoils it while she is not looking.
 * She therefore reads that menu just before and just after the hold. If it has come to earn less,
 * she shortens her epochs, and lets them recover slowly.
 */
import { leadInErrors, type Earnings } from "./earnings.js";

// All chosen, not tuned.
/** Earlier holds are too short to matter, and to measure. */
const WATCHED_FROM = 1000;
/** Each reading takes at most this share of an epoch, and at most this many times √length. */
const MOST_WATCHED = 0.05;
const WATCHED_PER_ROOT = 20;
/** In standard errors. Luck gives such a fall after about one hold in 4,000. */
const CLEAR_FALL = 3.5;
const SHORTENING = 0.3;
const RECOVERY = 1.1;
/** Her delay stays a share of the time so far, whatever he does. */
const LEAST_PACE = 0.1;

export interface Drift {
  /** The length of her epochs, beside the usual. */
  readonly pace: number;
  /** The holds so far after which the menu earned clearly less. */
  readonly falls: number;
}

export const NO_DRIFT: Drift = { pace: 1, falls: 0 };

export const DRIFT_WARNING =
  "More than once, a menu earned clearly less after she had held it than before, as it does " +
  "against an agent who learns. Her model has no place for that, so she may do worse than pooling.";

/** The rounds of each of the two readings. */
export function watchedRounds(start: number, length: number): number {
  if (start <= WATCHED_FROM) return 0;
  return Math.ceil(Math.min(MOST_WATCHED * length, WATCHED_PER_ROOT * Math.sqrt(length)));
}

export function driftAfter({ pace, falls }: Drift, before: Earnings, after: Earnings): Drift {
  return leadInErrors(before, after) > CLEAR_FALL
    ? { pace: Math.max(LEAST_PACE, SHORTENING * pace), falls: falls + 1 }
    : { pace: Math.min(1, RECOVERY * pace), falls };
}
