/** Relative to her rewards, a regret per round below this comes from arithmetic alone. */
const ROUNDING = 1e-13;

/** Zero for a regret at rounding level, which a log axis would blow up into a trend. */
export function withoutRounding(regret: number, rounds: number, optimalValue: number): number {
  return Math.abs(regret) <= ROUNDING * rounds * Math.abs(optimalValue) ? 0 : regret;
}
