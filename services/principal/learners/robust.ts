import { LIMITS } from "../../../shared/limits.js";
import type { PrincipalSetup } from "../../../shared/protocol/messages.js";
import { numberOption } from "../../../shared/strategy/options.js";
import type { PrincipalStrategy } from "../../../shared/strategy/strategy.js";
import { playEpochs } from "../robust/epochs.js";
import { planMenus } from "../robust/plan-menus.js";
import { planOffers } from "../robust/plan-offers.js";
import { andThen, warn, type Script } from "../script/script.js";
import { ScriptedPrincipal } from "../script/scripted-principal.js";

/** A fit's cost grows with the cube of classes × actions. Chosen so that a run takes about a minute. */
const MOST_CLASSES = 8;
const MOST_CELLS = 200;
/** Of her reward from one action. Larger games get fewer, for the same reason. */
const MOST_LEVELS = 4;

const options = {
  delay: numberOption("A fixed delay in rounds, in place of the one that grows", undefined, {
    min: 0,
    max: LIMITS.rounds,
    whole: true,
  }),
};

/**
 * She assumes that arrivals are independent and choose by a logit with trembles, and checks that
 * against what her menus earn. Her fit is a local one, and her regret is measured, not proved.
 */
export const robust: PrincipalStrategy<typeof options> = {
  name: "robust",
  description: "Fits a model of agents who err, and delays by a share of the time so far",
  anytime: true,
  options,
  create: (setup, { delay }) => new ScriptedPrincipal(learn(setup, delay)),
};

function learn(setup: PrincipalSetup, delay: number | undefined): Script<never> {
  const { types, principalActions: actions } = setup;
  const wanted = actions > 1 ? types : 1;
  const classes = Math.max(1, Math.min(wanted, MOST_CLASSES, Math.floor(MOST_CELLS / actions)));
  const levels = Math.min(MOST_LEVELS, 1 + Math.floor(MOST_CELLS / (classes * actions)));
  const planner = classes > 1 ? planMenus({ classes, actions, levels }) : planOffers(actions);
  const play = (): Script<never> =>
    playEpochs({ ...setup, delay, cells: classes * actions }, planner);
  if (classes === wanted) return play();
  const instead =
    classes > 1
      ? `fits only ${classes} classes, and her menus have at most ${classes} different rows`
      : "learns only the best single offer";
  return andThen(
    warn(
      `With ${types} types and ${actions} actions the game is too large for her fit, so she ${instead}.`,
    ),
    play,
  );
}
