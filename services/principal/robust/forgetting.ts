/**
 * Early rounds had short delays, so they are the ones that a patient agent corrupts. Hence old
 * rounds count for less and less. The constants are tuned roughly, as docs/robust.md says.
 */
import type { Sample } from "../latent-class/evidence.js";

/** From this many rounds for each cell on, each epoch leaves the earlier ones this much weight. */
const FADING_FROM = 170;
const FADING = 0.92;
/** A sample with less weight is dropped, which bounds the cost of a fit. */
const FORGOTTEN = 0.15;

/**
 * From this round on, and with at most so many cells, she can do without old rounds. With 48 cells
 * her fit needs them all: distrust raised her regret against an honest agent by half.
 */
const DISTRUST = { from: 3e4, mostCells: 16 };
/** Then she drops what she read in this first share of the time so far. */
const DROPPED = 1 / 50;
/** And while her fit cannot explain what she remembers, the first half keeps only this weight. */
const CONTRADICTED = 0.3;

export interface DatedSample extends Sample {
  /** The rounds played when she had read it. */
  readonly round: number;
}

/** `cells` is the number of mean rewards that she learns. */
export function fadingAt(round: number, cells: number): number {
  return round < FADING_FROM * cells ? 1 : FADING;
}

export function faded(samples: readonly DatedSample[], factor: number): DatedSample[] {
  return samples
    .map((sample) => ({ ...sample, weight: sample.weight * factor }))
    .filter(({ weight }) => weight > FORGOTTEN);
}

/**
 * Fading alone is too slow for lies. Those that fit her model, such as random choices, look like
 * noise for ever. Those that do not can hold her fit at a compromise that new rounds never expose.
 */
export function stillTrusted(
  samples: readonly DatedSample[],
  round: number,
  cells: number,
  contradictory: (samples: readonly Sample[]) => boolean,
): readonly DatedSample[] {
  if (round <= DISTRUST.from || cells > DISTRUST.mostCells) return samples;
  const kept = samples.filter((sample) => sample.round >= DROPPED * round);
  if (!contradictory(kept)) return kept;
  return kept.map((sample) =>
    sample.round < round / 2 ? { ...sample, weight: CONTRADICTED * sample.weight } : sample,
  );
}
