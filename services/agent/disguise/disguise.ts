import { actionLoss } from "../../../shared/game/best-response.js";
import { analyseGame, type Game, type TypeProfile } from "../../../shared/game/game.js";
import type { Vector } from "../../../shared/math/vector.js";

/**
 * The rewards that one type feigns, for each of her actions: one for each of his replies, or a
 * single worth if he replies as he truly would.
 */
export type Mask = readonly (number | Vector)[];

/** A mask for each type. */
export type Disguise = readonly Mask[];

/** The game as she will come to see it. */
export function disguisedGame({ scenario, profiles }: Game, disguise: Disguise): Game {
  const agentRewards = profiles.map((profile, type) =>
    feignedPayoffs(profile, disguise[type]).map((payoffs) =>
      payoffs.map((payoff) => scenario.outcomes.map(() => payoff)),
    ),
  );
  return analyseGame({ ...scenario, agentRewards });
}

function feignedPayoffs(profile: TypeProfile, mask: Mask): Vector[] {
  return mask.map((feigned, principalAction) =>
    typeof feigned === "number"
      ? profile.agentPayoffs[principalAction].map((_, reply) =>
          actionLoss(profile, principalAction, reply) > 0 ? below(feigned) : feigned,
        )
      : feigned,
  );
}

/** A payoff that is clearly less than `worth`, whatever its size. */
export function below(worth: number): number {
  return worth - Math.max(1, Math.abs(worth));
}
