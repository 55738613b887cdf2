import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Dice } from "../../../shared/math/dice.js";
import { bottleneck } from "../../../shared/math/matching.js";
import { createRandom } from "../../../shared/math/random.js";
import { dot, dots, filled, sum, times } from "../../../shared/math/vector.js";
import { randomValues } from "../../support/games.js";

describe.each([0, 50])("a multinomial draw, with %d more weights of zero,", (spare) => {
  const weights = [2, 0, 5, 3, ...filled(spare, 0)];
  const draw = (dice, trials) => {
    const counts = filled(weights.length, 0);
    dice.multinomial(trials, weights, (index, count) => (counts[index] += count));
    return counts;
  };

  it.each([1, 7, 1000, 1e12])("of %d trials has the exact total, mean and variance", (trials) => {
    const dice = new Dice(createRandom(1));
    const draws = times(4000, () => draw(dice, trials));
    expect(draws.every((counts) => sum(counts) === trials && counts[1] === 0)).toBe(true);
    for (const index of [0, 2, 3]) {
      const chance = weights[index] / 10;
      const deviation = Math.sqrt(trials * chance * (1 - chance));
      const scores = draws.map((counts) => (counts[index] - trials * chance) / deviation);
      expect(Math.abs(sum(scores) / Math.sqrt(scores.length))).toBeLessThan(4);
      expect(Math.abs(sum(scores.map((score) => score ** 2)) / scores.length - 1)).toBeLessThan(
        0.1,
      );
    }
  });
});

it.each([1, 0.3, 1e-11])("a geometric wait at chance %d has mean one over it", (chance) => {
  const dice = new Dice(createRandom(2));
  expect((chance * sum(times(10_000, () => dice.geometric(chance)))) / 10_000).toBeCloseTo(1, 1);
});

it.each([0, 3, 4, 11])("the products of %d rows at once equal each row's own", (count) => {
  const [vector, ...rows] = randomValues(1, count + 1, 7);
  expect(dots(rows, vector)).toEqual(rows.map((row) => dot(row, vector)));
});

it("the bottleneck is that of the best assignment, found by trying all", () => {
  const bruteForce = ([row, ...rest], taken = []) =>
    row === undefined
      ? -Infinity
      : Math.min(
          ...row.map((cost, column) =>
            taken.includes(column)
              ? Infinity
              : Math.max(cost, bruteForce(rest, [...taken, column])),
          ),
        );
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), fc.nat(2), (seed, rows, spare) => {
      const costs = randomValues(seed, rows, rows + spare);
      expect(bottleneck(costs)).toBe(bruteForce(costs));
    }),
    { seed: 1 },
  );
});
