/** An epoch of Thompson sampling over single offers, for where she fits no classes. */
import { randomBeta } from "d3-random";
import { uniformRow } from "../../../shared/game/mechanisms.js";
import type { Random } from "../../../shared/math/random.js";
import { argmax, filled, oneHot, times, type Vector } from "../../../shared/math/vector.js";
import type { Tally } from "../../../shared/protocol/messages.js";
import { trialsOf, type Planner } from "./epochs.js";
import { fadingAt } from "./forgetting.js";

// All chosen, not tuned.
const OFFER_DRAWS = 32;
/** For each action. */
const OPENING_ROUNDS = 4;
/** Rounds on a uniform row, over √(length × actions). They reveal an action that has recovered. */
const EVEN_ROUNDS = 0.4;

/** By action: the faded count of its rounds, and of its rewards. */
interface Arms {
  readonly counts: Vector;
  readonly totals: Vector;
}

export function planOffers(actions: number): Planner {
  return planFrom({ counts: filled(actions, 0), totals: filled(actions, 0) });
}

function planFrom(arms: Arms): Planner {
  const actions = arms.counts.length;
  const means = arms.totals.map((total, action) => total / (arms.counts[action] + 1));
  return ({ start, length, read }, random) => ({
    trials: [
      ...trialsOf(
        [[chancesOfBeingBest(arms, random)]],
        start > 0 ? read : OPENING_ROUNDS * actions,
      ),
      ...trialsOf([[uniformRow(actions)]], EVEN_ROUNDS * Math.sqrt(length * actions)),
    ],
    held: [oneHot(actions, argmax(means))],
    learn: (samples, round) =>
      planFrom(
        added(
          arms,
          samples.flatMap(({ tallies }) => tallies),
          fadingAt(round, actions),
        ),
      ),
  });
}

function chancesOfBeingBest({ counts, totals }: Arms, random: Random): Vector {
  const beta = randomBeta.source(random);
  const posteriors = totals.map((total, action) => beta(1 + total, 1 + counts[action] - total));
  const winners = times(OFFER_DRAWS, () => argmax(posteriors.map((draw) => draw())));
  return counts.map(
    (_, action) => winners.filter((winner) => winner === action).length / OFFER_DRAWS,
  );
}

function added(arms: Arms, tallies: readonly Tally[], fading: number): Arms {
  const counts = arms.counts.map((count) => count * fading);
  const totals = arms.totals.map((total) => total * fading);
  for (const { principalAction, reward, count } of tallies) {
    counts[principalAction] += count;
    totals[principalAction] += count * reward;
  }
  return { counts, totals };
}
