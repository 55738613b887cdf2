/**
 * The paper's delay lemma: the most immediate reward that an optimal agent gives up in a round
 * that the principal will not act on for `delay` further rounds. `spread` is the range of his
 * payoffs, which takes the place of the paper's 2B.
 */
export function deviationBound(spread: number, discount: number, delay: number): number {
  return (spread * discount ** delay) / (1 - discount);
}

/** The shortest delay at which `deviationBound` is below `gap`, which must be positive. */
export function delayBelow(spread: number, discount: number, gap: number): number {
  if (deviationBound(spread, discount, 0) < gap) return 0;
  return Math.floor(Math.log((gap * (1 - discount)) / spread) / Math.log(discount)) + 1;
}
