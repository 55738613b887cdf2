/** What happened in a run, in plain words. */
import { amount, counted, percent, significant } from "../../print/numbers.js";
import { withoutRounding } from "../../print/rounding.js";
import type { StoredRun } from "../run-folder.js";
import type { StoredResult } from "./stored-shapes.js";

export function regretFinding({ result, details }: StoredRun): string {
  const { uniform, singleOffer } = details.baselines;
  const { rounds, optimalValue } = result;
  const regret = withoutRounding(result.regret, rounds, optimalValue);
  const over = `over ${counted(rounds, "round")}`;
  if (regret === 0) return `She lost nothing against the optimal menu ${over}.`;
  if (regret < 0) {
    return `She earned ${amount(-regret)} more ${over} than the optimal menu earns from a myopic agent.`;
  }
  const lost = `She lost ${amount(regret)} against the optimal menu ${over}`;
  if (uniform <= 0) return `${lost}.`;
  const single =
    singleOffer > 0
      ? `The best single offer loses ${amount(singleOffer * rounds)}.`
      : "Here a single offer is as good as any menu.";
  return `${lost}: ${percent(regret / (uniform * rounds))} of what a uniform menu loses. ${single}`;
}

export function menuFinding({ result: { optimalValue }, details }: StoredRun): string {
  const shortfall = withoutRounding(optimalValue - details.learnedValue, 1, optimalValue);
  const optimal = significant(optimalValue, 4);
  return shortfall > 0
    ? `From a myopic agent, her final menu earns ${amount(shortfall)} a round less than the optimal ${optimal}.`
    : `Her final menu is optimal: it earns ${optimal} a round from a myopic agent.`;
}

export function estimateFinding({ estimate }: StoredResult): string {
  if (estimate === null) return "She made no estimate of the types' directions.";
  const spent = counted(estimate.rounds, "round");
  const outcome = {
    found: `She finished her search for the types' directions in ${spent}.`,
    failed: `Her search for the types' directions failed after ${spent}.`,
    unfinished: `The run ended before her search for the types' directions did, after ${spent}.`,
  }[estimate.status];
  if (estimate.error === null) return outcome;
  return `${outcome} Her estimates are within ${amount(estimate.error)} of the true unit vectors.`;
}

export function lieFinding({ deviations, rounds }: StoredResult): string {
  if (deviations.rounds === 0) {
    return "He never lied: each report and each action was his best for its round.";
  }
  const gaveUp =
    `He gave up immediate reward in ${counted(deviations.rounds, "round")}` +
    ` (${percent(deviations.rounds / rounds)}), at most ${amount(deviations.largest)} at a time.`;
  if (deviations.beyondBound === null) return gaveUp;
  if (deviations.beyondBound === 0) return `${gaveUp} He stayed within the delay lemma's bound.`;
  return `${gaveUp} He exceeded the delay lemma's bound in ${counted(deviations.beyondBound, "round")}.`;
}

export function optimalityFinding({ optimality }: StoredResult): string | null {
  if (optimality === null) return null;
  const { exactRounds, approximateRounds, tolerance, largestBound } = optimality;
  const proved = `proved optimal to within ${amount(tolerance)}`;
  if (approximateRounds === 0) return `His look-ahead was ${proved} in every round.`;
  return (
    `His look-ahead is approximate in ${counted(approximateRounds, "round")}, where he may have` +
    ` missed up to ${amount(largestBound)} of discounted reward; it was ${proved} in` +
    ` ${counted(exactRounds, "round")}.`
  );
}
