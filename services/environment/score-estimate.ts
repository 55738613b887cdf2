import { sameDirection } from "../../shared/game/assumptions.js";
import type { Game } from "../../shared/game/game.js";
import { bottleneck } from "../../shared/math/matching.js";
import { distance, dot, type Vector } from "../../shared/math/vector.js";
import type { Estimate, PlaneSearch } from "../../shared/protocol/messages.js";
import type { RunDetails, ScoredEstimate } from "../../shared/protocol/run.js";

/** The directions that there are to find: twins count once, and a type that never occurs not at all. */
function trueDirections({ profiles, scenario }: Game): Vector[] {
  const distinct: Vector[] = [];
  profiles.forEach(({ direction }, type) => {
    if (direction === null || scenario.prior[type] === 0) return;
    if (!distinct.some((other) => sameDirection(other, direction))) distinct.push(direction);
  });
  return distinct;
}

/**
 * Her labels are not his types, so each true direction is matched with an estimate of its own.
 * Where she has too few for that, each is measured to the nearest.
 */
function estimateError(game: Game, estimates: readonly Vector[]): number | null {
  const distances = trueDirections(game).map((truth) =>
    estimates.map((estimate) => distance(truth, estimate)),
  );
  if (distances.length === 0 || estimates.length === 0) return null;
  if (estimates.length >= distances.length) return bottleneck(distances);
  return Math.max(...distances.map((row) => Math.min(...row)));
}

export function scoreEstimate(game: Game, estimate: Estimate): ScoredEstimate {
  const { status, rounds, directions, errorBound } = estimate;
  const scored = { status, rounds, directions, error: estimateError(game, directions) };
  return errorBound === undefined ? scored : { ...scored, errorBound };
}

export function withTrueAngles(game: Game, { axes, steps }: PlaneSearch): RunDetails["search"] {
  const trueAngles = game.profiles.map(
    ({ direction }) => direction && Math.atan2(dot(direction, axes[1]), dot(direction, axes[0])),
  );
  return { axes, steps, trueAngles };
}
