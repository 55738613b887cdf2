/** Of the agents who played in a cell, the one to judge her by: he who earns most at its gamma. */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import type { Measured } from "../../shared/stored/stress/findings.js";
import { pairUp, valueGain } from "./compare.js";

export interface Contender {
  readonly agent: string;
  readonly outcomes: readonly RunOutcome[];
  /** Her mean harm from him. */
  readonly harm: number;
  /** A look-ahead or a searched tactic, who lies only where he expects it to pay at this gamma. */
  readonly rational: boolean;
  /** He begins later, where others' values from round 1 say nothing against him. */
  readonly late?: boolean;
}

export const surelyAbove = ({ mean, low }: Measured, level: number): boolean =>
  (low ?? mean) > level;
export const surelyBelow = ({ mean, high }: Measured, level: number): boolean =>
  (high ?? mean) < level;

/**
 * A rational agent counts unless the seeds show that he loses, since a lie that pays late adds
 * nothing that a value from round 1 could show. Any other counts only if they show that he gains,
 * and more than every rational one. Where the seeds cannot tell who earns most, the most harmful
 * is taken, so that doubt never favours her. Gains below `leastGain` count as none.
 */
export function strongest(
  myopic: Contender,
  others: readonly Contender[],
  gamma: number,
  leastGain: number,
): Contender {
  const lead = (one: Contender, other: Contender): Measured =>
    valueGain(pairUp(one.outcomes, other.outcomes), gamma);
  const beats = (one: Contender, other: Contender): boolean =>
    pairUp(one.outcomes, other.outcomes).length > 0 && surelyAbove(lead(one, other), leastGain);

  const rational = others.filter((one) => one.rational && !beats(myopic, one));
  const better = others.filter(
    (one) => !one.rational && [myopic, ...rational].every((other) => beats(one, other)),
  );
  const field = [...rational, ...better];
  const leaders = field.filter(
    (one) => (one.rational && one.late) || !field.some((other) => beats(other, one)),
  );
  return leaders.toSorted((left, right) => right.harm - left.harm)[0] ?? myopic;
}
