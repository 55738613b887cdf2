import { expect, it } from "vitest";
import { faded, stillTrusted } from "../../../../services/principal/robust/forgetting.js";

const SAMPLES = [1e3, 1e4, 9e4].map((round) => ({ round, weight: 1 }));
const weights = (round, cells, contradictory) =>
  stillTrusted(SAMPLES, round, cells, () => contradictory).map((one) => [one.round, one.weight]);

it("drops the earliest rounds late in a small game, and doubts the old ones on misfit", () => {
  expect(weights(1e5, 12, false)).toEqual([
    [1e4, 1],
    [9e4, 1],
  ]);
  expect(weights(1e5, 12, true)).toEqual([
    [1e4, 0.3],
    [9e4, 1],
  ]);
});

it.each([
  ["early on", 2e4, 12],
  ["in a large game", 1e6, 48],
])("needs every round %s", (_, round, cells) => {
  expect(stillTrusted(SAMPLES, round, cells, () => true)).toEqual(SAMPLES);
});

it("drops a sample that has faded to little", () => {
  expect(faded([{ weight: 1 }, { weight: 0.2 }], 0.5)).toEqual([{ weight: 0.5 }]);
});
