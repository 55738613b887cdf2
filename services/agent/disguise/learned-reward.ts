/**
 * What a disguise pays him per round once she has learned it. She is modelled, not simulated: a
 * learner who finds the feigned directions and her payoffs, gives twins one row, and solves the LP.
 */
import { sameDirection } from "../../../shared/game/assumptions.js";
import type { Game } from "../../../shared/game/game.js";
import { uniformRow } from "../../../shared/game/mechanisms.js";
import { trySolveMenu } from "../../../shared/game/menu-lp.js";
import { addScaled, dot, filled, type Vector } from "../../../shared/math/vector.js";
import { rewardSpread } from "../plans/choices.js";

/**
 * Her objective leans against him by this share of her reward range. A search would otherwise end
 * on a tie of hers, where a learner with finite data does not do as he hopes.
 */
const LEAN = 0.05;

/** The share of rounds that she spends on trying every action, where feigned replies cost him. */
const EXPLORATION = 0.01;

/** Minus infinity where he cannot tell what she would do. */
export function learnedReward(game: Game, feigned: Game): number {
  const { prior, principalActions } = game.scenario;
  const his = game.profiles.map(({ agentPayoffs }, type) =>
    feigned.profiles[type].bestActions.map((reply, action) => agentPayoffs[action][reply]),
  );
  const { min, max } = game.principalRange;
  const lean = (LEAN * (max - min || 1)) / (rewardSpread(game) || 1);
  const { labels, directions } = labelTypes(feigned);
  const objective = directions.map((): Vector => filled(principalActions.length, 0));
  feigned.profiles.forEach(({ principalValues }, type) => {
    const worth = addScaled(principalValues, his[type], -lean);
    objective[labels[type]] = addScaled(objective[labels[type]], worth, prior[type]);
  });

  const menu = trySolveMenu({ objective, directions, margin: 0 });
  if (menu === null) return -Infinity;
  const uniform = uniformRow(principalActions.length);
  const byType = his.map(
    (values, type) =>
      (1 - EXPLORATION) * dot(menu[labels[type]], values) + EXPLORATION * dot(uniform, values),
  );
  return dot(prior, byType);
}

/** The directions that she can tell apart, and the index of each type's among them. */
function labelTypes({ profiles }: Game): { labels: number[]; directions: (Vector | null)[] } {
  const directions: (Vector | null)[] = [];
  const labels = profiles.map(({ direction }) => {
    const twin = directions.findIndex(
      (other) => other && direction && sameDirection(other, direction),
    );
    return twin >= 0 ? twin : directions.push(direction) - 1;
  });
  return { labels, directions };
}
