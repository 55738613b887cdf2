import { expectimax, opening } from "../support/expectimax.js";
import { programmeValue, smallProblem } from "../support/small-games.js";
import { medianSeconds, seconds } from "./measure.js";

/** A test for one report, then a first reward with its delay, as the paper's learner plays them. */
const SHAPES = [[[3, { kind: "reports", reports: [0] }]], [[2, { kind: "firstReward" }]]];

/**
 * Brute force against the dynamic programme, at the first horizon that takes brute force over a
 * second: one round more would take it about 30 times as long. It throws if their values differ.
 */
export async function lookaheadSpeedUp() {
  for (let horizon = 3; ; horizon++) {
    const problem = smallProblem({ seed: 1, shapes: SHAPES, horizon });
    let value;
    const bruteForce = await seconds(
      () => (value = expectimax(problem, opening(problem.buildPrincipal()))),
    );
    if (bruteForce < 1) continue;
    const difference = Math.abs(programmeValue(problem) - value);
    if (!(difference < 1e-10)) throw new Error(`The values differ by ${difference}.`);
    const [programme] = await medianSeconds([() => programmeValue(problem)], 51);
    return { horizon, bruteForce, programme, value, difference, ratio: bruteForce / programme };
  }
}
