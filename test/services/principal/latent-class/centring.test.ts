import { expect, it } from "vitest";
import { centred } from "../../../../services/principal/latent-class/centring.js";
import { noPayouts } from "../../../../services/principal/latent-class/evidence.js";
import { Layout } from "../../../../services/principal/latent-class/layout.js";
import { Posterior } from "../../../../services/principal/latent-class/posterior.js";
import {
  barrier,
  barrierSlope,
  wallsOf,
} from "../../../../services/principal/latent-class/walls.js";
import { viewsOf } from "../../../../services/principal/robust/views.js";
import { createRandom } from "../../../../shared/math/random.js";
import { addScaled, dot, norm, oneHot, scale } from "../../../../shared/math/vector.js";
import { LAYOUT, samplesFrom, TRUTH } from "./support.js";

// Two walls hold the taste in a thin slot around this plane, so it must stay long. There it is an angle.
const PLANE = [scale([1, -1, 0, 0], Math.SQRT1_2), scale([0, 0, 1, -1], Math.SQRT1_2)];
const ACROSS = [0.5, 0.5, -0.5, -0.5];
const toward = (angle) => addScaled(scale(PLANE[0], Math.cos(angle)), PLANE[1], Math.sin(angle));
const angleOf = ({ taste }) => Math.atan2(dot(taste, PLANE[1]), dot(taste, PLANE[0]));

/** Everybody takes the first row, which leads the second along `normal`. */
function wall(normal) {
  const menu = [0.2, -0.2].map((reach) => addScaled([0.25, 0.25, 0.25, 0.25], normal, reach));
  const tallies = [{ report: 0, principalAction: 0, outcome: 0, reward: 0, count: 200 }];
  return { menu, rounds: 200, tallies, weight: 1 };
}

const WALLS = [
  toward(0.1 + Math.PI / 2),
  toward(0.5 - Math.PI / 2),
  ...[1, -1].map((side) => addScaled(scale(ACROSS, side), toward(0.3), 0.002)),
].map(wall);

function fittedFrom(angle) {
  const layout = new Layout(2, [[0], [0], [0], [0]]);
  const posterior = new Posterior(layout, WALLS, 1e6);
  const hugging = layout.decode(Array(layout.size).fill(0)).map((one) => ({
    ...one,
    share: 0.5,
    tremble: 1e-3,
    taste: scale(toward(angle), 1e4),
  }));
  return { posterior, mode: posterior.climb(hugging, 12).model, payouts: noPayouts(4) };
}

it.each([0.11, 0.49])("turns a taste from %f to the middle of walls at 0.1 and 0.5", (angle) => {
  const { posterior, mode } = fittedFrom(angle);
  expect(Math.abs(angleOf(mode[0]) - 0.3)).toBeGreaterThan(0.15);
  centred(posterior, mode).forEach((one, k) => {
    expect(Math.abs(angleOf(one) - 0.3)).toBeLessThan(0.07);
    expect(norm(one.taste) / norm(mode[k].taste)).toBeCloseTo(1, 9);
  });
});

it("is what she plans with, once she holds only tested menus", () => {
  const angleAt = (round) =>
    angleOf(viewsOf(fittedFrom(0.11), round, createRandom(1)).likeliest[0]);
  expect(angleAt(1e4)).toBeLessThan(0.15);
  expect(angleAt(1e5)).toBeGreaterThan(0.23);
});

it.each([2, 10, 400])("keeps to the evidence of a noisy agent, from %i rounds a menu", (rounds) => {
  const posterior = new Posterior(LAYOUT, samplesFrom(TRUTH, 100, rounds, 1), 1e4);
  const { model, logDensity } = posterior.climb(TRUTH, 15);
  const after = posterior.logDensity(LAYOUT.encode(centred(posterior, model)));
  expect(logDensity - after).toBeLessThan(2);
});

it("gives the barrier's slope, as finite differences do", () => {
  const [{ taste }] = TRUTH;
  const walls = wallsOf(samplesFrom(TRUTH, 10, 20, 2), TRUTH[0]);
  barrierSlope(walls, taste).forEach((slope, action) => {
    const at = (shift) => barrier(walls, addScaled(taste, oneHot(4, action), shift));
    expect(slope).toBeCloseTo((at(1e-5) - at(-1e-5)) / 2e-5, 6);
  });
});
