/**
 * A local search for the disguise that pays him most once she has learned it: a few joint moves,
 * then simulated annealing. It may miss the best. It depends on the scenario alone.
 */
import { sameDirection } from "../../../shared/game/assumptions.js";
import type { Game } from "../../../shared/game/game.js";
import { createRandom } from "../../../shared/math/random.js";
import { distance, times } from "../../../shared/math/vector.js";
import { ordinarySpread } from "../plans/choices.js";
import { liesOf } from "../tactic/tactic.js";
import { describeLies } from "../tactic/words.js";
import { below, disguisedGame, type Disguise } from "./disguise.js";
import { learnedReward } from "./learned-reward.js";
import { confessions, jointMoves, randomStep, truePoses, type Poses } from "./moves.js";
import { formatDisguise } from "./notation.js";

const TRIES = { least: 20, most: 1000 };
/** Tries × the size of an LP. It keeps a search to a second or two, in all but the largest games. */
const WORK = 3e5;
/** A gain below this share of his reward range is not worth a lie. */
const LEAST_GAIN = 1e-3;
/** Feigned directions are the same or this far apart, so that a learner can tell which. */
const SEPARATION = 0.05;
/** The loss, as a share of his reward range, that the first steps often accept. */
const HEAT = 0.005;
/** What the LP's rounding may move his reward by, as a share of its range. */
const ROUNDING = 1e-9;
const LONGEST_SHOWN = 400;

export interface Search {
  readonly disguise: Disguise;
  /** Per round, over the truth, in his model of her; zero if he found nothing better. */
  readonly gain: number;
  readonly tries: number;
}

interface Candidate {
  readonly poses: Poses;
  readonly reward: number;
}

const searches = new WeakMap<Game, Map<number, Search>>();

/** Once for each game, so that its runs share the work. */
export function searchDisguise(game: Game, tries = affordableTries(game)): Search {
  const byTries = searches.get(game) ?? new Map<number, Search>();
  const found = byTries.get(tries) ?? search(game, tries);
  searches.set(game, byTries.set(tries, found));
  return found;
}

function search(game: Game, tries: number): Search {
  const honest = { disguise: game.profiles.map((profile) => profile.agentPayoffs), gain: 0, tries };
  if (game.scenario.principalActions.length === 1) return honest;
  const truth = { poses: truePoses(game), reward: learnedReward(game, game) };
  if (truth.reward === -Infinity) return honest;
  const best = tidied(game, anneal(game, truth, tries), tries);
  const gain = best.reward - truth.reward;
  return gain > LEAST_GAIN * ordinarySpread(game) + Number.EPSILON * Math.abs(truth.reward)
    ? { disguise: asDisguise(game, best.poses), gain, tries }
    : honest;
}

export function describeSearch(game: Game, { disguise, gain, tries }: Search): string {
  const search = `The imitator's local search (${tries} tries)`;
  if (gain === 0) return `${search} found no disguise that pays, so he plays myopically.`;
  const rewards = formatDisguise(disguise);
  const lies = describeLies(game, liesOf(game, disguisedGame(game, disguise)));
  const numbers = rewards.length > LONGEST_SHOWN ? "" : ` It is about rewards=${rewards}.`;
  return (
    `${search} found a disguise that should pay him ${Number(gain.toPrecision(3))} more a round ` +
    `once she has learned it: ${lies}.${numbers}`
  );
}

function affordableTries({ scenario: { types, principalActions } }: Game): number {
  const tries = Math.ceil(WORK / (types.length ** 2 * principalActions.length));
  return Math.min(Math.max(tries, TRIES.least), TRIES.most);
}

function anneal(game: Game, truth: Candidate, tries: number): Candidate {
  const random = createRandom(0, "disguise");
  const untried = jointMoves(game);
  let best = truth;
  let current = truth;
  for (let tried = 0; tried < tries; tried++) {
    const joint = tried < tries / 2 ? untried.next() : undefined;
    const poses = joint?.done === false ? joint.value : randomStep(game, current.poses, random);
    if (isBlurred(poses, current.poses)) continue;
    const reward = learnedReward(game, disguisedGame(game, asDisguise(game, poses)));
    const heat = HEAT * ordinarySpread(game) * (1 - tried / tries);
    if (reward >= current.reward + heat * Math.log(1 - random())) current = { poses, reward };
    if (reward > best.reward) best = { poses, reward };
  }
  return best;
}

/** Annealing leaves lies that do nothing for him, and they would only confuse the reader. */
function tidied(game: Game, found: Candidate, tries: number): Candidate {
  let best = found;
  for (const confess of confessions(game, found.poses).slice(0, tries)) {
    const poses = confess(best.poses);
    if (isBlurred(poses, best.poses)) continue;
    const reward = learnedReward(game, disguisedGame(game, asDisguise(game, poses)));
    if (reward >= best.reward - ROUNDING * ordinarySpread(game)) best = { poses, reward };
  }
  return best;
}

/** Whether a direction that has changed lies close to another, without being the same. */
function isBlurred(poses: Poses, before: Poses): boolean {
  return poses.some(
    ({ direction }, type) =>
      direction !== before[type].direction &&
      poses.some(
        (other) =>
          distance(direction, other.direction) < SEPARATION &&
          !sameDirection(direction, other.direction),
      ),
  );
}

function asDisguise({ scenario, profiles }: Game, poses: Poses): Disguise {
  return poses.map(({ direction, replies }, type) =>
    direction.map((worth, action) =>
      replies[action] === profiles[type].bestActions[action]
        ? worth
        : times(scenario.agentActions.length, (reply) =>
            reply === replies[action] ? worth : below(worth),
          ),
    ),
  );
}
