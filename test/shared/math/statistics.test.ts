import { expect, test } from "vitest";
import { describe, marginOf } from "../../../shared/math/statistics.js";

/** The chance that Student's t lies within ±limit, by integrating cos^(freedom − 1) of atan(t/√freedom). */
function studentMass(limit, freedom) {
  const integral = (to) => {
    let total = 0;
    for (let step = 0.5; step < 2e4; step++) total += Math.cos((to * step) / 2e4) ** (freedom - 1);
    return total * to;
  };
  return integral(Math.atan(limit / Math.sqrt(freedom))) / integral(Math.PI / 2);
}

test.each([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 20, 1000])(
  "the interval of %i values has 95% of Student's t",
  (count) => {
    const { mean, sd, low, high } = describe(
      Array.from({ length: count }, (_, index) => index ** 2),
    );
    expect(studentMass(((high - mean) * Math.sqrt(count)) / sd, count - 1)).toBeCloseTo(0.95, 5);
    expect(mean - low).toBeCloseTo(high - mean, 6);
  },
);

test("quantiles interpolate between the sorted values, and a large offset costs no precision", () => {
  const found = describe([10, 2, 1, 7].map((value) => value + 1e12));
  const expected = {
    mean: 5,
    min: 1,
    q05: 1.15,
    q25: 1.75,
    median: 4.5,
    q75: 7.75,
    q95: 9.55,
    max: 10,
  };
  for (const [key, value] of Object.entries(expected))
    expect(found[key] - 1e12).toBeCloseTo(value, 3);
  expect(found.sd).toBeCloseTo(Math.sqrt(18), 3);
});

test("one value has no spread and no interval", () => {
  expect(describe([3])).toMatchObject({ mean: 3, median: 3, sd: null, low: null, high: null });
});

test("an interval has no margin if it is from one value, or from rounding alone", () => {
  expect(marginOf(describe([1, 3]))).toBeCloseTo(12.706, 3);
  expect(marginOf(describe([-164]))).toBeNull();
  expect(marginOf(describe([-164, -164 + 1e-12]))).toBeNull();
});
