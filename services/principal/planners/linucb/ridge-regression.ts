/**
 * Ridge regression (λ = 1) of a block's first reward on its menu, updated one block at a time.
 * Rewards lie in [−1, 1], so the paper's B is 1.
 */
import { addScaled, scale, type Vector } from "../../../../shared/math/vector.js";
import type { Design, Features } from "./design.js";
import { worthOf } from "./pessimistic-set.js";

export interface Regression {
  readonly design: Design;
  readonly logDeterminant: number;
  /** The estimated worth of each cell: the paper's β̂. */
  readonly worth: Vector;
}

/** What a block teaches. All but `after` is known before its reward, so that forks share it. */
export interface Lesson {
  /** See `Design.extend`. */
  readonly step: Vector;
  after(reward: number): Regression;
}

export function lessonOf(regression: Regression, played: Features): Lesson {
  const solution = regression.design.solve(played);
  const growth = 1 + worthOf(played, solution);
  const step = scale(solution, 1 / Math.sqrt(growth));
  const design = regression.design.extend(step);
  const logDeterminant = regression.logDeterminant + Math.log(growth);
  const predicted = worthOf(played, regression.worth);
  return {
    step,
    after: (reward) => ({
      design,
      logDeterminant,
      worth: addScaled(regression.worth, solution, (reward - predicted) / growth),
    }),
  };
}
