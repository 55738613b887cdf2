/**
 * Approximate draws from the posterior: Laplace's normal distribution around a mode, mended in the
 * two places where the posterior is far from normal in the parameters that she fits.
 */
import { randomNormal } from "d3-random";
import type { Random } from "../../../shared/math/random.js";
import { addScaled, dot, times, type Vector } from "../../../shared/math/vector.js";
import type { FittedModel } from "./layout.js";
import type { Lottery } from "./levels.js";
import type { Model } from "./model.js";
import type { Posterior } from "./posterior.js";
import { walledCurvature, wallsOf } from "./walls.js";

/** The draws' spread beside the posterior's. Whole, it explores a little too much. Tuned roughly. */
const WIDTH = 0.85;

export function drawModels(
  posterior: Posterior,
  mode: FittedModel,
  count: number,
  random: Random,
): Model[] {
  const { layout, samples } = posterior;
  const parameters = layout.encode(mode);
  const walls = mode.map((one) => wallsOf(samples, one));
  const information = walledCurvature(posterior, posterior.survey(parameters), walls);
  const normal = randomNormal.source(random)(0, WIDTH);
  return times(count, () => {
    const noise = information.correlate(times(layout.size, normal));
    return layout.decode(addScaled(parameters, noise, 1)).map(({ share, tremble, taste }, k) => {
      const rewards = mode[k].lotteries.map((lottery, action) => {
        const from = layout.lottery(k, action);
        return shiftedMean(lottery, [0, ...noise.slice(from, from + layout.odds(action))]);
      });
      return { share, tremble, taste, rewards };
    });
  });
}

/**
 * A lottery's mean once its log odds have shifted, to first order. Of classes that share a row she
 * knows the overall mean well, and only a draw that is linear in their means keeps it.
 */
function shiftedMean({ levels, chances }: Lottery, shifts: Vector): number {
  const mean = dot(levels, chances);
  const change = dot(
    chances.map((chance, level) => chance * (levels[level] - mean)),
    shifts,
  );
  return Math.min(levels.at(-1) ?? 0, Math.max(levels[0] ?? 0, mean + change));
}
