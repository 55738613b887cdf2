/**
 * How long each epoch lasts, how much of it she reads, and how fast she forgets. The constants are
 * tuned roughly, on the scenarios that docs/robust.md names.
 */
import type { Sample } from "../latent-class/evidence.js";

/** Each epoch adds this share to the time so far: less early on, when she learns fastest. */
const EARLY_GROWTH = 0.3;
const LATE_GROWTH = 0.5;
const LATE_FROM = 1e5;

/** Trials take at most this share of an epoch, and at most this many times √(length × cells). */
const MOST_READ = 0.6;
const READ_PER_ROOT = 6;

/** From this many rounds for each cell on, each epoch leaves the earlier ones this much weight. */
const FADING_FROM = 170;
const FADING = 0.92;
/** A sample with less weight is dropped, which bounds the cost of a fit. */
const FORGOTTEN = 0.15;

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

/** Early rounds had short delays, so they are the ones that a patient agent corrupts. */
export function fadingAt(round: number, cells: number): number {
  return round < FADING_FROM * cells ? 1 : FADING;
}

export function faded(samples: readonly Sample[], factor: number): Sample[] {
  return samples
    .map((sample) => ({ ...sample, weight: sample.weight * factor }))
    .filter(({ weight }) => weight > FORGOTTEN);
}
