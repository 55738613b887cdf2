import { describe, expect, it } from "vitest";
import { cautious, separatingMenu } from "../../../../services/principal/robust/menus.js";
import { createRandom } from "../../../../shared/math/random.js";
import { argmax, dots, sum, times } from "../../../../shared/math/vector.js";

// With one row, a menu earns its weight on the first action, and a uniform row earns a half.
const MODEL = [{ share: 1, tremble: 0, taste: [0, 0], rewards: [1, 0] }];
const earning = (value) => [[value, 1 - value]];

describe("between an untested menu and tested ones, she takes", () => {
  const tested = [earning(0.6), earning(0.8), earning(0.7)];

  it("the best tested one if the gain is slight", () =>
    expect(cautious(MODEL, earning(0.805), tested, 1e3)).toBe(tested[1]));

  it("the untested one if the gain is clear", () => {
    const untested = earning(0.85);
    expect(cautious(MODEL, untested, tested, 1e3)).toBe(untested);
  });

  it("the best tested one late in a run, whatever the other promises", () =>
    expect(cautious(MODEL, earning(1), tested, 1e5)).toBe(tested[1]));
});

it("a separating menu is one of lotteries in which each class, however near another, takes its own", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 50; trial++) {
    const common = times(5, random);
    const tastes = times(3, (k) => common.map((worth) => (k + 1) * (worth + 0.01 * random())));
    const menu = separatingMenu([...tastes, times(5, () => 0)].map((taste) => ({ taste })));
    expect(tastes.map((taste) => argmax(dots(menu, taste)))).toEqual([0, 1, 2]);
    expect(Math.min(...menu.flat())).toBeCloseTo(0, 12);
    for (const row of menu) expect(sum(row)).toBeCloseTo(1, 12);
  }
});
