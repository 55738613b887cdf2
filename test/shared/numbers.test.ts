import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "../../shared/numbers.js";

it.each([
  ["0.25", 0.25],
  [" .5 ", 0.5],
  ["+3.", 3],
  ["007", 7],
  ["1e6", 1e6],
  ["2.5E-3", 0.0025],
  ["1_000_000", 1e6],
  ["1/3", 1 / 3],
  ["-1 / 4", -0.25],
  ["25%", 0.25],
  ["7.1 %", 0.071],
  ["−2", -2],
  ["-0", 0],
])("reads %j as %d", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

it.each(["", "0,5", "1 000", "1/0", "1/2/3", "1e999", "NaN", "0x10", "1__0", "1_", "%", "1.2.3"])(
  "finds no number in %j",
  (text) => {
    expect(parseNumber(text)).toBeNull();
  },
);

it("reads back every finite number that JavaScript prints", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (value) => parseNumber(String(value)) === value),
    { seed: 1, numRuns: 1000 },
  );
});
