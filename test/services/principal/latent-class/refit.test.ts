import { describe, expect, it } from "vitest";
import { drawModels } from "../../../../services/principal/latent-class/draws.js";
import { Likelihood } from "../../../../services/principal/latent-class/likelihood.js";
import { Posterior } from "../../../../services/principal/latent-class/posterior.js";
import { firstFit, refit } from "../../../../services/principal/latent-class/refit.js";
import { createRandom } from "../../../../shared/math/random.js";
import {
  addScaled,
  argmax,
  centre,
  distance,
  dots,
  norm,
  scale,
  sum,
  times,
  unit,
} from "../../../../shared/math/vector.js";
import { LAYOUT, samplesFrom, TRUTH } from "./support.js";

const byShare = (model) => model.toSorted((left, right) => right.share - left.share);

function expectTruth(fitted) {
  byShare(fitted).forEach((one, k) => {
    expect(Math.abs(one.share - TRUTH[k].share)).toBeLessThan(0.02);
    expect(Math.abs(one.tremble - TRUTH[k].tremble)).toBeLessThan(0.03);
    expect(distance(centre(one.taste), TRUTH[k].taste) / norm(TRUTH[k].taste)).toBeLessThan(0.2);
    expect(distance(one.rewards, TRUTH[k].rewards)).toBeLessThan(0.07);
  });
}

describe("a fit to rounds drawn from a known model", () => {
  const samples = samplesFrom(TRUTH, 60, 1000, 1);
  const posterior = new Posterior(LAYOUT, samples, 1000);

  const news = new Likelihood(LAYOUT, samples.slice(-12));

  it.each([1, 2, 3])("finds its shares, tastes, tremble and rewards, from start %i", (seed) => {
    const random = createRandom(seed);
    expectTruth(refit(posterior, firstFit(posterior, random), news, random));
  });

  it("recovers from a taste that is sharp and wrong, where a plain climb stays stuck", () => {
    const stuck = TRUTH.with(2, { ...TRUTH[2], taste: [4e4, 1e4, -2e4, -3e4] });
    const loose = new Posterior(LAYOUT, samples, 1e6);
    expect(news.misfit(loose.climb(stuck, 12).model)).toBeGreaterThan(100);
    expect(news.misfit(refit(loose, stuck, news, createRandom(1)))).toBeLessThan(5);
  });

  it("draws models that spread about as widely as its errors do", () => {
    const squaredErrors = times(12, (seed) => {
      const smaller = new Posterior(LAYOUT, samplesFrom(TRUTH, 30, 200, seed), 1000);
      const mode = smaller.climb(TRUTH, 15).model;
      const draws = drawModels(smaller, mode, 40, createRandom(seed));
      return TRUTH.flatMap(({ rewards }, k) =>
        [0, 1, 3].map((action) => {
          const off = (value) => (value - mode[k].rewards[action]) ** 2;
          return (
            off(rewards[action]) / (sum(draws.map((draw) => off(draw[k].rewards[action]))) / 40)
          );
        }),
      );
    }).flat();
    const ratio = sum(squaredErrors) / squaredErrors.length;
    // Her draws are 0.85 times as wide as the posterior, on purpose.
    expect(ratio * 0.85 ** 2).toBeGreaterThan(0.6);
    expect(ratio * 0.85 ** 2).toBeLessThan(1.7);
  });
});

it("draws tastes that keep the choices which an exact agent was seen to make", () => {
  const exact = TRUTH.map((one) => ({ ...one, tremble: 1e-9, taste: scale(one.taste, 50) }));
  const samples = samplesFrom(exact, 12, 300, 3);
  const posterior = new Posterior(LAYOUT, samples, 1e4);
  const mode = posterior.climb(
    exact.map((one) => ({ ...one, tremble: 1e-3 })),
    15,
  ).model;
  const kept = drawModels(posterior, mode, 50, createRandom(1)).flatMap((draw) =>
    samples.flatMap(({ menu }) =>
      draw.map(({ taste }, k) =>
        Number(argmax(dots(menu, taste)) === argmax(dots(menu, exact[k].taste))),
      ),
    ),
  );
  expect(sum(kept) / kept.length).toBeGreaterThan(0.93);
});

describe("a wrong fit that the latest rounds do not contradict", () => {
  const noNews = new Likelihood(LAYOUT, []);
  const refits = (posterior, last) =>
    times(6, (seed) => refit(posterior, last, noNews, createRandom(seed)));

  it("mends a sharp taste that gets one old choice wrong", () => {
    const exact = TRUTH.map((one) => ({ ...one, tremble: 1e-9, taste: scale(one.taste, 50) }));
    const samples = samplesFrom(exact, 6, 1000, 3);
    /** The least lead of a row that he chose, along a direction. */
    const margin = (taste) =>
      Math.min(
        ...samples.map(({ menu }) => {
          const chosen = argmax(dots(menu, exact[0].taste));
          const worth = dots(menu, unit(centre(taste)));
          return worth[chosen] - Math.max(...worth.toSpliced(chosen, 1));
        }),
      );
    let taste = exact[0].taste;
    while (margin(taste) > -0.01) taste = addScaled(taste, [0, 1, -1, 0], 0.2);
    const stuck = exact
      .with(0, { ...exact[0], taste: scale(unit(taste), 4e4) })
      .map((one) => ({ ...one, tremble: 1e-3 }));
    const posterior = new Posterior(LAYOUT, samples, 3e4);
    const marginOf = (model) => margin(byShare(model)[0].taste);
    expect(marginOf(posterior.climb(stuck, 12).model)).toBeLessThan(0);
    for (const model of refits(posterior, stuck)) expect(marginOf(model)).toBeGreaterThan(0);
  });

  it("parts two types that one class stands for", () => {
    const posterior = new Posterior(LAYOUT, samplesFrom(TRUTH, 30, 300, 1), 1000);
    const half = { ...TRUTH[0], share: 0.25 };
    const both = { ...TRUTH[1], share: 0.5, taste: [-4, 1, 0, 3] };
    const merged = posterior.climb([half, half, both], 12);
    const best = posterior.climb(TRUTH, 12).logDensity;
    const densityOf = (model) => posterior.logDensity(LAYOUT.encode(model));
    expect(merged.logDensity).toBeLessThan(best - 100);
    expect(Math.max(...refits(posterior, merged.model).map(densityOf))).toBeGreaterThan(best - 2);
  });
});
