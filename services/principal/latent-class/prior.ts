/** What she believes before any evidence. Each part adds its derivatives to `into`, if that is given. */
import { dot, sum, times } from "../../../shared/math/vector.js";
import type { Derivatives } from "./derivatives.js";
import type { FittedModel, Layout, Parameters } from "./layout.js";

// PRIMACY_VARIANCE and TREMBLE_MEAN are tuned, each between two values. The others are chosen.
/** She acts as if she had seen so many arrivals of each class, and payouts of each level. */
const ARRIVALS = 2;
const PAYOUTS = 0.7;
/**
 * A normal prior. She plans without primacy, so it must stay small: a large one can stand in for
 * a shift of taste, and then her fit matches a menu's failure while her plan still counts on it.
 */
const PRIMACY_VARIANCE = 0.1;
/** A normal prior on the logit of a tremble, which the classes nearly share. */
const TREMBLE_MEAN = -4;
const TREMBLE_VARIANCE = 6;
const TREMBLE_VARIANCE_BETWEEN_CLASSES = 0.25;

/** Below this length, a taste is as likely at one length as at another. */
export const BLUNT = 10;

/** Adds one parameter's slope and curvature. */
type Add = (at: number, slope: number, curvature: number) => void;

/** `sharpness` is the length of taste beyond which she needs ever more evidence. */
export function logPrior(
  layout: Layout,
  parameters: Parameters,
  model: FittedModel,
  sharpness: number,
  into?: Derivatives,
): number {
  const add: Add = (at, slope, curvature) => {
    if (!into) return;
    into.gradient[at] += slope;
    into.curvature[at][at] += curvature;
  };
  return (
    ofShares(layout, model, add) +
    ofTastes(layout, model, sharpness, add) +
    ofRewards(layout, model, into) +
    ofTrembles(layout, parameters, into)
  );
}

/** Gamma distributions, so that the shares, once normalised, are Dirichlet. */
function ofShares(layout: Layout, model: FittedModel, add: Add): number {
  return sum(
    model.map(({ share }, k) => {
      const relative = share * layout.classes;
      add(layout.share(k), ARRIVALS * (1 - relative), ARRIVALS * Math.max(1, relative));
      return ARRIVALS * (Math.log(relative) - relative);
    }),
  );
}

/** Every direction alike, and every order of magnitude between `BLUNT` and `sharpness`. */
function ofTastes(layout: Layout, model: FittedModel, sharpness: number, add: Add): number {
  return sum(
    model.map(({ taste, primacy }, k) => {
      const squared = BLUNT ** 2 + dot(taste, taste);
      const pull = 1 / squared + 1 / sharpness ** 2;
      taste.forEach((worth, action) => add(layout.taste(k, action), -pull * worth, pull));
      add(layout.primacy(k), -primacy / PRIMACY_VARIANCE, 1 / PRIMACY_VARIANCE);
      return -(Math.log(squared) + squared / sharpness ** 2 + primacy ** 2 / PRIMACY_VARIANCE) / 2;
    }),
  );
}

/** Dirichlet distributions, with the curvature that they have at their mode. */
function ofRewards(layout: Layout, model: FittedModel, into?: Derivatives): number {
  let total = 0;
  model.forEach(({ lotteries }, k) =>
    lotteries.forEach(({ chances }, action) => {
      for (const chance of chances) total += PAYOUTS * Math.log(chance);
      const before = layout.lottery(k, action) - 1;
      for (let s = 1; into && s < chances.length; s++) {
        const line = into.curvature[before + s];
        into.gradient[before + s] += PAYOUTS * (1 - chances.length * chances[s]);
        line[before + s] += PAYOUTS;
        for (let t = 1; t <= s; t++) line[before + t] -= PAYOUTS / chances.length;
      }
    }),
  );
  return total;
}

function ofTrembles(layout: Layout, parameters: Parameters, into?: Derivatives): number {
  const { classes } = layout;
  const logits = times(classes, (k) => parameters[layout.tremble(k)]);
  const mean = sum(logits) / classes;
  const between = 1 / TREMBLE_VARIANCE_BETWEEN_CLASSES;
  const overall = 1 / TREMBLE_VARIANCE;
  let total = (-overall * (mean - TREMBLE_MEAN) ** 2) / 2;
  logits.forEach((logit, k) => {
    total -= (between * (logit - mean) ** 2) / 2;
    if (!into) return;
    const at = layout.tremble(k);
    into.gradient[at] -= between * (logit - mean) + (overall * (mean - TREMBLE_MEAN)) / classes;
    into.curvature[at][at] += between;
    for (let j = 0; j <= k; j++) {
      into.curvature[at][layout.tremble(j)] += overall / classes ** 2 - between / classes;
    }
  });
  return total;
}
