import { distance, scale, type Vector } from "../math/vector.js";
import type { Game } from "./game.js";

/** Closer than this, the LP solver cannot tell two directions apart. */
const SAME_DIRECTION = 1e-7;
const MOST_NAMED = 3;

export function sameDirection(left: Vector, right: Vector): boolean {
  return distance(left, right) <= SAME_DIRECTION;
}

/** The rarest type that a learner expects to meet, unless she is told otherwise. */
export function defaultMinPrior(types: number): number {
  return 1 / (4 * types);
}

/** Each of the paper's assumptions that the game breaks, in the scenario's own names. */
export function brokenAssumptions(game: Game): string[] {
  return [
    ...rareTypes(game),
    ...indifferentTypes(game),
    ...alignedTypes(game),
    ...tiedActions(game),
  ];
}

function rareTypes({ scenario: { types, prior } }: Game): string[] {
  const expected = defaultMinPrior(types.length);
  return types.flatMap((name, type) => {
    if (prior[type] >= expected) return [];
    if (prior[type] === 0)
      return `Type "${name}" has prior 0; the paper assumes every type occurs.`;
    return (
      `Type "${name}" is rare: its prior ${Number(prior[type].toPrecision(3))} is below the ` +
      `default minPrior ${Number(expected.toPrecision(3))}, so a learner may miss it.`
    );
  });
}

function indifferentTypes({ scenario, profiles }: Game): string[] {
  return scenario.types
    .filter((_, type) => profiles[type].direction === null)
    .map(
      (name) =>
        `Type "${name}" is indifferent among the principal's actions, so it has no direction ` +
        `and no menu makes it strictly truthful.`,
    );
}

function alignedTypes({ scenario: { types }, profiles }: Game): string[] {
  const firstAlong = (direction: Vector): number =>
    profiles.findIndex((other) => other.direction && sameDirection(other.direction, direction));
  return profiles.flatMap(({ direction }, type) => {
    if (direction === null) return [];
    const twin = firstAlong(direction);
    if (twin < type) {
      return (
        `Types "${types[twin]}" and "${types[type]}" are twins: they rank all rows alike, ` +
        `so no menu strictly separates them.`
      );
    }
    const opposite = firstAlong(scale(direction, -1));
    if (opposite < 0 || opposite > type) return [];
    return (
      `Types "${types[opposite]}" and "${types[type]}" have opposite directions, ` +
      `which the paper's angle search rules out.`
    );
  });
}

function tiedActions({ scenario, profiles }: Game): string[] {
  return profiles.flatMap(({ agentPayoffs, agentValues }, type) => {
    const tied = scenario.principalActions.filter(
      (_, x) => agentPayoffs[x].filter((payoff) => payoff === agentValues[x]).length > 1,
    );
    if (tied.length === 0) return [];
    const named = tied.slice(0, MOST_NAMED).map((name) => `"${name}"`);
    const more = tied.length > MOST_NAMED ? ` and ${tied.length - MOST_NAMED} more` : "";
    return (
      `Type "${scenario.types[type]}" has more than one best reply to ${named.join(", ")}${more}; ` +
      `ties go the principal's way.`
    );
  });
}
