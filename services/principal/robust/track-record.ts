/** What menus really earned, as a check on the model for agents whom it does not describe. */
import type { Mechanism } from "../../../shared/game/scenario.js";
import { argmax } from "../../../shared/math/vector.js";
import type { Sample } from "../latent-class/evidence.js";
import { added, bound, earningsOf, type Earnings } from "./earnings.js";

// All chosen, not tuned. A menu is proved to earn its mean less DOUBT standard errors, and a promise
// is broken by what it misses beyond one. She remembers the few best menus, and their rounds fade.
const DOUBT = 2;
const REMEMBERED = 3;
const RECORD_FADING = 0.6;
/** One trial beats another if intervals of so many standard errors do not meet. */
const BEATEN = 1.5;

export interface TrackRecord {
  /** The menus that have proved most, best first. */
  readonly proved: readonly Earnings[];
  /** By how much her model's choice broke its promise in each of the last three epochs. */
  readonly shortfalls: readonly number[];
  /** What she takes off its next promise: their median, or the last if that was far beyond luck. */
  readonly discount: number;
}

export const NO_RECORD: TrackRecord = { proved: [], shortfalls: [0, 0, 0], discount: 0 };

/** The first sample is the trial of the model's choice, which was `promised` to earn so much. */
export function recorded(
  before: TrackRecord,
  promised: number,
  samples: readonly Sample[],
): TrackRecord {
  const news = samples.map(earningsOf);
  const shortfalls = [...before.shortfalls.slice(1), promised - bound(news[0], 1)];
  const [, median] = shortfalls.toSorted((left, right) => left - right);
  const discount = Math.max(0, median, promised - bound(news[0], DOUBT + 1));

  const byMenu = new Map(before.proved.map((old) => [String(old.menu), added(old, RECORD_FADING)]));
  for (const earned of news)
    byMenu.set(String(earned.menu), added(earned, 1, byMenu.get(String(earned.menu))));
  const ranked = [...byMenu.values()].sort(
    (left, right) => bound(right, -DOUBT) - bound(left, -DOUBT),
  );
  return { proved: ranked.slice(0, REMEMBERED), shortfalls, discount };
}

/** The model's choice, unless some menu has proved to earn more than she can expect of that. */
export function trusted(
  { proved, discount }: TrackRecord,
  choice: Mechanism,
  promised: number,
): Mechanism {
  const values = [promised - discount, ...proved.map((earned) => bound(earned, -DOUBT))];
  return [choice, ...proved.map(({ menu }) => menu)][argmax(values)];
}

/** The menus of these trials, less any that another of them has plainly beaten. */
export function unbeaten(samples: readonly Sample[]): Mechanism[] {
  const all = samples.map(earningsOf);
  const best = Math.max(...all.map((earned) => bound(earned, -BEATEN)));
  return all.filter((earned) => bound(earned, BEATEN) >= best).map(({ menu }) => menu);
}
