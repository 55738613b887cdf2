import { randomBinomial, randomGeometric, type RandomBinomial } from "d3-random";
import type { Random } from "./random.js";
import type { Vector } from "./vector.js";

/** Exact draws from discrete distributions, at a cost that does not grow with the trials. */
export class Dice {
  private readonly binomial: RandomBinomial;

  constructor(private readonly random: Random) {
    this.binomial = randomBinomial.source(random);
  }

  /** The number of trials up to and including the first success. */
  geometric(chance: number): number {
    if (chance <= 0) return Infinity;
    return randomGeometric.source(this.random)(Math.min(chance, 1))();
  }

  /**
   * Shares `trials` among the indices in proportion to `weights`, which need not sum to one, and
   * calls `receive` for each index that got any.
   */
  multinomial(
    trials: number,
    weights: Vector,
    receive: (index: number, count: number) => void,
  ): void {
    let mass = 0;
    let last = -1;
    for (let index = 0; index < weights.length; index++) {
      if (weights[index] <= 0) continue;
      mass += weights[index];
      last = index;
    }
    let left = trials;
    for (let index = 0; index < last && left > 0; index++) {
      if (weights[index] <= 0) continue;
      const count = weights[index] < mass ? this.successes(left, weights[index] / mass) : left;
      if (count > 0) receive(index, count);
      left -= count;
      mass -= weights[index];
    }
    if (left > 0) receive(last, left);
  }

  private successes(trials: number, chance: number): number {
    if (trials === 1) return this.random() < chance ? 1 : 0;
    return this.binomial(trials, chance)();
  }
}
