/** What one menu really earned her, with no model behind it. Her rewards are from 0 to 1 here. */
import type { Mechanism } from "../../../shared/game/scenario.js";
import { sum } from "../../../shared/math/vector.js";
import type { Sample } from "../latent-class/evidence.js";

/** The rounds of one menu's trials, and the sums of their rewards and squared rewards. */
export interface Earnings {
  readonly menu: Mechanism;
  readonly rounds: number;
  readonly total: number;
  readonly squares: number;
}

export function earningsOf({ menu, rounds, tallies }: Sample): Earnings {
  const moment = (power: number): number =>
    sum(tallies.map(({ reward, count }) => count * reward ** power));
  return { menu, rounds, total: moment(1), squares: moment(2) };
}

export function added(earned: Earnings, weight: number, to?: Earnings): Earnings {
  const combined = (key: "rounds" | "total" | "squares"): number =>
    weight * earned[key] + (to?.[key] ?? 0);
  return {
    menu: earned.menu,
    rounds: combined("rounds"),
    total: combined("total"),
    squares: combined("squares"),
  };
}

/** The mean plus so many standard errors. */
export function bound(earned: Earnings, errors: number): number {
  return earned.total / earned.rounds + errors * standardError(earned);
}

/** By how many standard errors of the difference the first mean exceeds the second. */
export function leadInErrors(first: Earnings, second: Earnings): number {
  const lead = bound(first, 0) - bound(second, 0);
  return lead / Math.hypot(standardError(first), standardError(second));
}

/** The variance allows for one round at the far extreme. */
function standardError({ rounds, total, squares }: Earnings): number {
  const variance = Math.max(0, squares / rounds - (total / rounds) ** 2) + 1 / rounds;
  return Math.sqrt(variance / rounds);
}
