/**
 * Between walls the posterior is nearly flat, so a climb stops just inside the last wall that it
 * met. Draws around such a mode are tiny, and she would creep across the plateau for many epochs.
 * So each taste turns toward the analytic centre of its walls, as far as the evidence allows.
 */
import { addScaled, dot, filled, norm, scale, type Vector } from "../../../shared/math/vector.js";
import type { Cholesky } from "./derivatives.js";
import type { FittedModel, Layout } from "./layout.js";
import type { Posterior } from "./posterior.js";
import { barrier, barrierSlope, walledCurvature, wallsOf, type Wall } from "./walls.js";

// All chosen, not tuned.
const PASSES = 2;
/** The log density that the centred model may lack, beside the mode. */
const MOST_LOST = 1.5;
/** Newton's step only doubles the distance from a near wall, so it is stretched while that pays. */
const STRETCH = { first: 0.5, last: 1024 };
const LEAST_GAIN = 0.05;

export function centred(posterior: Posterior, mode: FittedModel): FittedModel {
  const { layout, samples } = posterior;
  const walls = mode.map((one) => wallsOf(samples, one));
  const density = (model: FittedModel): number => posterior.logDensity(layout.encode(model));
  const floor = density(mode) - MOST_LOST;
  let model = mode;
  for (let pass = 0; pass < PASSES; pass++) {
    const start = model;
    const curvature = walledCurvature(posterior, posterior.survey(layout.encode(start)), walls);
    start.forEach((one, k) => {
      const step = turningStep(layout, k, curvature, one.taste, barrierSlope(walls[k], one.taste));
      for (const taste of improvingTurns(walls[k], one.taste, step)) {
        const turned = model.with(k, { ...one, taste });
        if (!(density(turned) > floor)) break;
        model = turned;
      }
    });
    if (model === start) break;
  }
  return model;
}

/** Newton's step at right angles to the taste, since mere length would clear every wall. */
function turningStep(
  layout: Layout,
  k: number,
  curvature: Cholesky,
  taste: Vector,
  slope: Vector,
): Vector {
  const first = layout.taste(k, 0);
  const solved = (part: Vector): Vector =>
    curvature
      .solve(filled(layout.size, 0).toSpliced(first, part.length, ...part))
      .slice(first, first + part.length);
  const [free, radial] = [solved(slope), solved(taste)];
  return addScaled(free, radial, -dot(free, taste) / dot(radial, taste));
}

/** Tastes of the same length, ever farther along the step, while each is clearer of the walls. */
function* improvingTurns(walls: readonly Wall[], taste: Vector, step: Vector): Generator<Vector> {
  let best = barrier(walls, taste);
  for (let stretch = STRETCH.first; stretch <= STRETCH.last; stretch *= 2) {
    const moved = addScaled(taste, step, stretch);
    const turned = scale(moved, norm(taste) / norm(moved));
    const value = barrier(walls, turned);
    if (!(value > best + LEAST_GAIN)) return;
    best = value;
    yield turned;
  }
}
