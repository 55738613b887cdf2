import { addScaled, dot, scale, sum } from "../math/vector.js";
import { myopicValues } from "./best-response.js";
import type { Game } from "./game.js";
import { sharpenTies } from "./lp/sharpen.js";
import { simplexInradius, uniformRow } from "./mechanisms.js";
import { solveMenu } from "./menu-lp.js";
import type { Mechanism } from "./scenario.js";

/** Weights of the separating menu to try, from none up to what no result would show. */
const NUDGES = [0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9];
const VALUE_TOLERANCE = 1e-8;

export interface Benchmark {
  /** The most that she can earn per round from a myopic agent. */
  readonly value: number;
  /** A truthful menu that earns it: a row for each type. */
  readonly mechanism: Mechanism;
}

/** Solves the paper's LP, and confirms the menu by letting a myopic agent choose from it. */
export function solveBenchmark(game: Game): Benchmark {
  const { profiles, scenario, principalRange } = game;
  const objective = profiles.map((profile, type) =>
    scale(profile.principalValues, scenario.prior[type]),
  );
  const directions = profiles.map((profile) => profile.direction);
  const problem = { objective, directions, margin: 0 };
  const solved = solveMenu(problem);
  if (solved === null) throw new Error("the LP solver found no menu, though one always exists");

  const solution = sharpenTies(problem, solved);
  const value = sum(solution.map((row, type) => dot(row, objective[type])));
  const size = Math.max(Math.abs(principalRange.min), Math.abs(principalRange.max));
  for (const weight of NUDGES) {
    const mechanism = nudge(game, solution, weight);
    if (myopicValues(game, mechanism).principal >= value - VALUE_TOLERANCE * size) {
      return { value, mechanism };
    }
  }
  return { value, mechanism: solution };
}

/**
 * Rounding can leave a binding constraint on the wrong side, and send a type to another's row.
 * Mixing in a trace of the menu that leans each row towards its type's direction restores it.
 */
function nudge(game: Game, mechanism: Mechanism, weight: number): Mechanism {
  if (weight === 0) return mechanism;
  const actions = game.scenario.principalActions.length;
  const uniform = uniformRow(actions);
  return game.profiles.map(({ direction }, type) => {
    const leaning = direction ? addScaled(uniform, direction, simplexInradius(actions)) : uniform;
    return addScaled(scale(mechanism[type], 1 - weight), leaning, weight);
  });
}
