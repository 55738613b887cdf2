/** An epoch of Thompson sampling over menus, from the latent-class logit model. */
import type { Mechanism } from "../../../shared/game/scenario.js";
import { times } from "../../../shared/math/vector.js";
import { menuValue, mixture, type Model } from "../latent-class/model.js";
import { revised, sharpnessAfter, type Beliefs, type Shape } from "./beliefs.js";
import { trialsOf, type Planner } from "./epochs.js";
import {
  bestOf,
  cautious,
  merged,
  randomMenu,
  separatingMenu,
  singleOffer,
  tightMenu,
} from "./menus.js";
import { polish } from "./polish.js";
import { NO_RECORD, recorded, trusted, unbeaten, type TrackRecord } from "./track-record.js";
import { fitOf, viewsOf } from "./views.js";

// The rounds of the probes are tuned roughly, as docs/robust.md says. The rest are chosen.
/** She opens with so many rounds for each class and action, two to a random menu if they are few. */
const OPENING_ROUNDS = 3;
const MOST_OPENING_MENUS = 72;
/** Random menus in each later epoch, for each class. */
const RANDOM_MENUS = 1.4;
/** Separating menus in each epoch after this round. Before it she knows no direction. */
const SEPARATING_MENUS = 2;
const SEPARATING_FROM = 300;
/** Rounds on tight menus, over √length, and on the others, over √(length × classes × actions). */
const TIGHT_ROUNDS = 0.35;
const RANDOM_ROUNDS = 0.04;
/** While she favours a single offer, her long trials tell her nothing of any one class. */
const SEPARATING_ROUNDS = { usual: 0.06, pooling: 0.56 };
/** These probes grow no further after an epoch of this length: they would only stiffen the fit. */
const LONGEST_PROBED = 1e6;
/** The share of the trials' rounds that checks her own choice. */
const CHECKED = 0.2;
/** Her present beliefs outvote the last epoch's by so many to one. */
const VOTES = 4;
/** A polish stops when a step would gain less than this, over √(rounds so far). */
const POLISH_TOLERANCE = 0.003;

/** What she carries from one epoch to the next. */
interface Memory {
  readonly beliefs: Beliefs;
  readonly record: TrackRecord;
  readonly last?: {
    readonly choice: Mechanism;
    /** The menus of her long trials, unless they plainly earned less than another. */
    readonly tested: readonly Mechanism[];
    readonly average: Model;
  };
}

export function planMenus(shape: Shape): Planner {
  const rounds = OPENING_ROUNDS * shape.classes * shape.actions;
  return (_, random) => {
    const menus = times(Math.min(MOST_OPENING_MENUS, rounds / 2), () => randomMenu(shape, random));
    return {
      trials: trialsOf(menus, rounds),
      held: menus[0],
      learn: (samples, round, coins) =>
        planFrom(shape, {
          beliefs: revised(shape, null, samples, round, coins),
          record: NO_RECORD,
        }),
    };
  };
}

function planFrom(shape: Shape, { beliefs, record, last }: Memory): Planner {
  return ({ start, length, read }, random) => {
    const { likeliest, tried, average } = viewsOf(beliefs, start, random);
    const tidied = (menu: Mechanism): Mechanism => merged(menu, 1 / sharpnessAfter(start));
    const polished = (model: Model, menu: Mechanism): Mechanism =>
      tidied(polish(model, menu, POLISH_TOLERANCE / Math.sqrt(start)));

    // A tight menu tests where a class is indifferent, and a promising one what a draw would earn.
    const tight = tried.map(tightMenu);
    const promising = tried.map((model, i) =>
      polished(hedged(model, [likeliest, ...tried]), tight[i]),
    );

    const candidate = bestOf(average, [polished(likeliest, tightMenu(likeliest)), ...promising]);
    const finalists = (last ? [candidate, last.choice] : [candidate]).map((menu) =>
      polished(average, menu),
    );
    const offer = singleOffer(likeliest);
    const choice = bestOf(average, [...finalists, offer]);

    // A fit can go wrong for an epoch, so she holds no menu that her last one thought ruinous.
    const jury = last && mixture([...times(VOTES, () => average), last.average]);
    const proposal = jury ? cautious(jury, choice, last.tested, start) : choice;
    const held = trusted(record, proposal, menuValue(average, proposal));
    const checked = new Set([proposal, choice, held, ...(record.discount > 0 ? [offer] : [])]);

    const root = Math.sqrt(Math.min(length, LONGEST_PROBED));
    const randomMenus = times(Math.round(RANDOM_MENUS * shape.classes), () =>
      randomMenu(shape, random),
    );
    const separating = start > SEPARATING_FROM ? tried.slice(0, SEPARATING_MENUS) : [];
    const separatingRounds = SEPARATING_ROUNDS[new Set(choice).size > 1 ? "usual" : "pooling"];
    const probing = root * Math.sqrt(shape.classes * shape.actions);
    return {
      trials: [
        ...trialsOf([...checked], CHECKED * read),
        ...trialsOf(promising, (1 - CHECKED) * read),
        ...trialsOf(tight.map(tidied), TIGHT_ROUNDS * root),
        ...trialsOf(randomMenus, RANDOM_ROUNDS * probing),
        ...trialsOf(separating.map(separatingMenu), separatingRounds * probing),
      ],
      held,
      fit: fitOf(beliefs.mode, start),
      learn(samples, round, coins) {
        // Among many short probes, one would now and then prove itself by luck.
        const long = samples.slice(0, checked.size + promising.length);
        return planFrom(shape, {
          beliefs: revised(shape, beliefs, samples, round, coins),
          record: recorded(record, menuValue(average, proposal), long),
          last: { choice, tested: unbeaten(long), average },
        });
      },
    };
  };
}

/** One model's rewards under several models' tastes. A long trial is no place to test a taste. */
function hedged(model: Model, others: readonly Model[]): Model {
  return mixture(others.map((other) => model.map((one, k) => ({ ...one, taste: other[k].taste }))));
}
