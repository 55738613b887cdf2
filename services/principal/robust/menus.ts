/** The kinds of menu that she tries. Each has a row for each class. */
import { pooledMechanism, uniformRow } from "../../../shared/game/mechanisms.js";
import { trySolveMenu } from "../../../shared/game/menu-lp.js";
import type { Mechanism } from "../../../shared/game/scenario.js";
import type { Random } from "../../../shared/math/random.js";
import {
  addScaled,
  argmax,
  centre,
  distance,
  norm,
  normalised,
  oneHot,
  scale,
  times,
  unit,
  type Vector,
} from "../../../shared/math/vector.js";
import { menuValue, type Model } from "../latent-class/model.js";
import type { Shape } from "./beliefs.js";
import { TESTED_ONLY_FROM } from "./schedule.js";

/** A shorter taste, in logits, has no direction to speak of. Chosen, not tuned. */
const INDIFFERENT = 1e-6;
/** What an untested menu is expected to lose, as a share of its lead over a uniform row. Tuned roughly. */
const UNTESTED_RISK = 0.04;

export function directionOf(taste: Vector): Vector | null {
  const preference = centre(taste);
  return norm(preference) > INDIFFERENT ? unit(preference) : null;
}

export function bestOf(model: Model, menus: readonly Mechanism[]): Mechanism {
  return menus[argmax(menus.map((menu) => menuValue(model, menu)))];
}

/**
 * The best of the tested menus, unless it is early and the untested one promises clearly more. A
 * new menu shaves a margin for a small gain, and if it shaves too much, a whole class takes the
 * wrong row.
 */
export function cautious(
  model: Model,
  untested: Mechanism,
  tested: readonly Mechanism[],
  round: number,
): Mechanism {
  const known = bestOf(model, tested);
  if (round > TESTED_ONLY_FROM) return known;
  const promised = menuValue(model, untested);
  const lead = promised - menuValue(model, [uniformRow(untested[0].length)]);
  return promised - UNTESTED_RISK * lead > menuValue(model, known) ? untested : known;
}

/** The best menu that gives everybody one action. */
export function singleOffer(model: Model): Mechanism {
  const actions = model[0].rewards.length;
  const [row] = bestOf(
    model,
    times(actions, (action) => [oneHot(actions, action)]),
  );
  return pooledMechanism(model.length, row);
}

/** The best menu if every class chose exactly. It leaves some of them just indifferent. */
export function tightMenu(model: Model): Mechanism {
  const objective = model.map(({ share, rewards }) => scale(rewards, share));
  const directions = model.map(({ taste }) => directionOf(taste));
  return trySolveMenu({ objective, directions, margin: 0 }) ?? singleOffer(model);
}

/** Each row leans on a few actions, so that the rows differ enough for a noisy agent to care. */
export function randomMenu({ classes, actions }: Shape, random: Random): Mechanism {
  return times(classes, () => normalised(times(actions, () => Math.log(1 - random()) ** 2)));
}

/**
 * Each row leans from the uniform one along a class's direction, so every class picks its own and
 * meets all her actions there. Random menus seldom part two classes with nearly the same taste.
 */
export function separatingMenu(model: Model): Mechanism {
  const uniform = uniformRow(model[0].taste.length);
  const directions = model.map(({ taste }) => directionOf(taste) ?? scale(uniform, 0));
  const deepest = -Math.min(...directions.flat());
  const reach = deepest > 0 ? uniform[0] / deepest : 0;
  return directions.map((direction) =>
    addScaled(uniform, direction, reach).map((weight) => Math.max(0, weight)),
  );
}

/** Rows that are closer than `within` become copies of one row. */
export function merged(menu: Mechanism, within: number): Mechanism {
  const rows: Vector[] = [];
  for (const row of menu) rows.push(rows.find((earlier) => distance(row, earlier) < within) ?? row);
  return rows;
}
