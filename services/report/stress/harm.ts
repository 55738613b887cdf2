import type {
  Measured,
  StoredComparison,
  StoredMatchup,
} from "../../../shared/stored/stress/findings.js";

/** One measure of what agents cost her, the same throughout a figure. */
export interface Harm {
  readonly label: string;
  readonly isRatio: boolean;
  readonly of: (comparison: StoredComparison) => Measured;
}

/** Her regret as a multiple of that against the myopic agent, unless that is ever undefined. */
export function harmAmong(matchups: readonly StoredMatchup[]): Harm {
  const isRatio = matchups.every(({ comparison }) => comparison?.regretRatio !== null);
  const split = matchups.some(({ comparison }) => (comparison?.unavoidable ?? 0) > 0);
  const ratio = `${split ? "Avoidable" : "Her"} regret, relative to myopic`;
  const difference = split ? "Her extra avoidable regret" : "Her regret, less that against myopic";
  return {
    label: isRatio ? ratio : difference,
    isRatio,
    of: ({ regretRatio, harmRatio = regretRatio, extraRegret, harm = extraRegret }) =>
      (isRatio ? harmRatio : null) ?? harm,
  };
}
