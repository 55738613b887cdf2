import { describe, expect, it } from "vitest";
import {
  NO_RECORD,
  recorded,
  trusted,
  unbeaten,
} from "../../../../services/principal/robust/track-record.js";

const [CHOICE, OTHER] = [[[1, 0]], [[0, 1]]];

function sample(menu, mean, rounds) {
  const tallies = [
    { reward: 1, count: mean * rounds },
    { reward: 0, count: (1 - mean) * rounds },
  ];
  return { menu, rounds, tallies, weight: 1 };
}

/** Her model promises 0.7 for its choice in every epoch. */
function heldAfter(epochs) {
  const record = epochs.reduce((before, samples) => recorded(before, 0.7, samples), NO_RECORD);
  return trusted(record, CHOICE, 0.7);
}

describe("she holds", () => {
  it("her model's choice while it keeps its promise, whatever luck another menu has", () =>
    expect(heldAfter([[sample(CHOICE, 0.65, 100), sample(OTHER, 1, 4)]])).toBe(CHOICE));

  it("a menu that has proved better than the promise, though it was tried long ago", () => {
    const later = [sample(CHOICE, 0.7, 1e4)];
    expect(heldAfter([[...later, sample(OTHER, 0.8, 1e4)], later, later, later])).toBe(OTHER);
  });

  it("a lesser menu once her model's promise is plainly broken", () =>
    expect(heldAfter([[sample(CHOICE, 0.4, 1e4), sample(OTHER, 0.5, 1e4)]])).toBe(OTHER));

  it("a proved menu no longer once it stops paying", () => {
    const paying = (mean) => [sample(CHOICE, 0.7, 1e4), sample(OTHER, mean, 1e4)];
    expect(heldAfter([paying(0.9), paying(0.5)])).toBe(CHOICE);
  });
});

it("counts a menu as tested unless another has plainly earned more", () => {
  expect(unbeaten([sample(CHOICE, 0.6, 1e3), sample(OTHER, 0.7, 1e3)])).toEqual([OTHER]);
  expect(unbeaten([sample(CHOICE, 0.6, 50), sample(OTHER, 0.7, 50)])).toEqual([CHOICE, OTHER]);
});
