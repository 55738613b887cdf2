/** The models that she plans an epoch with, and what she reports of them. */
import { randomNormal } from "d3-random";
import type { Random } from "../../../shared/math/random.js";
import { centre, norm, scale, sum } from "../../../shared/math/vector.js";
import type { Fit } from "../../../shared/protocol/fit.js";
import { centred } from "../latent-class/centring.js";
import { drawModels } from "../latent-class/draws.js";
import type { Payouts } from "../latent-class/evidence.js";
import { mixture, type Model } from "../latent-class/model.js";
import { sharpnessAfter, type Beliefs } from "./beliefs.js";
import { directionOf } from "./menus.js";
import { TESTED_ONLY_FROM } from "./schedule.js";

// Chosen, not tuned.
const TRIED_DRAWS = 4;
const AVERAGED_DRAWS = 8;
/** In logits. */
const BLUR = 0.5;

export interface Views {
  readonly likeliest: Model;
  /** Draws from her posterior, whose best menus she tries. */
  readonly tried: readonly Model[];
  /** Further draws as one population, which stands for the posterior's mean. */
  readonly average: Model;
}

export function viewsOf(
  { posterior, mode, payouts }: Beliefs,
  round: number,
  random: Random,
): Views {
  // A centred model is bolder than the mode, which is safe once she tests whatever she holds.
  const middle = round > TESTED_ONLY_FROM ? centred(posterior, mode) : mode;
  const draws = drawModels(posterior, middle, TRIED_DRAWS + AVERAGED_DRAWS, random);
  const [likeliest, ...others] = [middle, ...draws].map((model) =>
    tempered(model, sharpnessAfter(round)),
  );
  return {
    likeliest,
    tried: others
      .slice(0, TRIED_DRAWS)
      .map((model) => hopeful(blurred(model, random), payouts, random)),
    average: mixture([likeliest, ...others.slice(TRIED_DRAWS)]),
  };
}

/**
 * The model with shares that sum to one, and no taste sharper than `most`. An exact agent looks the
 * sharper the thinner her margins are, so without a limit they would shrink faster than her errors.
 */
function tempered(model: Model, most: number): Model {
  const total = sum(model.map(({ share }) => share));
  return model.map(({ share, tremble, taste, rewards }) => ({
    share: share / total,
    tremble,
    taste: scale(taste, Math.min(1, most / norm(taste))),
    rewards,
  }));
}

/** So that her tight menus stop refining a taste once it is known more finely than her margins. */
function blurred(model: Model, random: Random): Model {
  const normal = randomNormal.source(random)(0, BLUR);
  return model.map((one) => ({ ...one, taste: one.taste.map((worth) => worth + normal()) }));
}

/** After n rounds, an action may still pay more than it ever has, with a chance of about 1/n. */
function hopeful(model: Model, payouts: readonly Payouts[], random: Random): Model {
  const hopes = payouts.map(({ levels, count }) => {
    const chance = Math.min(1, -Math.log(1 - random()) / (count + 1));
    return chance * (1 - (levels.at(-1) ?? 0));
  });
  return model.map((one) => ({
    ...one,
    rewards: one.rewards.map((reward, action) => reward + hopes[action]),
  }));
}

/** Commonest class first. */
export function fitOf(model: Model, rounds: number): Fit {
  const classes = tempered(model, Infinity).map(({ share, tremble, taste }) => ({
    share,
    direction: directionOf(taste) ?? taste.map(() => 0),
    sharpness: norm(centre(taste)),
    tremble,
  }));
  return { rounds, classes: classes.toSorted((left, right) => right.share - left.share) };
}
