/** What she believes of the agent, and how an epoch's samples change it. */
import type { Random } from "../../../shared/math/random.js";
import { noPayouts, withPayouts, type Payouts, type Sample } from "../latent-class/evidence.js";
import { Layout, type FittedModel } from "../latent-class/layout.js";
import { Likelihood } from "../latent-class/likelihood.js";
import { Posterior } from "../latent-class/posterior.js";
import { firstFit, refit } from "../latent-class/refit.js";
import { faded, fadingAt, stillTrusted, type DatedSample } from "./forgetting.js";

/** The sharpest taste that she plans for, over √(rounds so far). Tuned roughly, like the next. */
const SHARPNESS_PER_ROOT = 10;
/** Her prior lets a fitted taste be so many times sharper than that. */
const HEADROOM = 3;
/**
 * If new samples misfit by SURPRISE, he may have changed: the old ones keep only SHOCK of their
 * weight, and the fit takes so many more steps. Chosen, not tuned.
 */
const SURPRISE = 10;
const SHOCK = 0.5;
const STEPS_AFTER_SHOCK = 8;

/** How much she fits. */
export interface Shape {
  readonly classes: number;
  readonly actions: number;
  /** The most levels that her reward from one action has. */
  readonly levels: number;
}

export interface Beliefs {
  readonly payouts: readonly Payouts[];
  readonly posterior: Posterior<DatedSample>;
  readonly mode: FittedModel;
}

/** She lets him seem sharper only with time. Unchecked, a fit freezes wherever it first stands. */
export function sharpnessAfter(rounds: number): number {
  return SHARPNESS_PER_ROOT * Math.sqrt(rounds + 100);
}

export function revised(
  shape: Shape,
  before: Beliefs | null,
  samples: readonly Sample[],
  round: number,
  random: Random,
): Beliefs {
  const payouts = withPayouts(before?.payouts ?? noPayouts(shape.actions), samples, shape.levels);
  const layout = new Layout(
    shape.classes,
    payouts.map(({ levels }) => levels),
  );
  const cells = shape.classes * shape.actions;
  const dated = samples.map((sample) => ({ ...sample, round }));
  const old =
    before === null
      ? []
      : stillTrusted(
          before.posterior.samples,
          round,
          cells,
          (kept) => new Likelihood(before.posterior.layout, kept).misfit(before.mode) > SURPRISE,
        );
  const fading = fadingAt(round, cells);
  const keeping = (weight: number): Posterior<DatedSample> =>
    new Posterior(layout, [...faded(old, weight), ...dated], HEADROOM * sharpnessAfter(round));
  const posterior = keeping(fading);
  if (before === null) return { payouts, posterior, mode: firstFit(posterior, random) };

  const news = new Likelihood(layout, samples);
  const mode = refit(posterior, before.mode, news, random);
  if (news.misfit(mode) < SURPRISE) return { payouts, posterior, mode };
  const shaken = keeping(SHOCK * fading);
  return { payouts, posterior: shaken, mode: shaken.climb(mode, STEPS_AFTER_SHOCK).model };
}
