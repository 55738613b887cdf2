/** The paper's LP over truthful menus: on glpk.js, but for large ones under ceilings. */
import { centre, largestMagnitude } from "../math/vector.js";
import { isSmall, SolverError, type MenuProblem, type PricedMenu } from "./lp/menu-problem.js";
import { solveByRowGeneration } from "./lp/row-generation.js";
import { solveBySifting } from "./lp/sifting.js";
import type { Mechanism } from "./scenario.js";

export { SolverError, type MenuProblem };

/**
 * The first attempt nearly always holds. Directions within about 1e-6 of each other make a basis
 * nearly singular, and then need a coarser scale, or constraints loosened by `leeway`. The scale of
 * 1e4 is tuned: it cut GLPK's violations from 1e-7 to 3e-11. The fallbacks are chosen.
 */
const ATTEMPTS = [
  { scale: 1e4, leeway: 0 },
  { scale: 1e2, leeway: 0 },
  { scale: 1e4, leeway: 1e-9 },
  { scale: 1e2, leeway: 1e-9 },
  { scale: 1e4, leeway: 1e-8 },
  { scale: 1e2, leeway: 1e-7 },
];

/** The optimal menu, or null if none is feasible. A `SolverError` means that no answer held. */
export function solveMenu(problem: MenuProblem): Mechanism | null {
  return solveMenuWithPrices(problem)?.mechanism ?? null;
}

/** Null also where the solver fails, as it can on directions that nearly coincide. */
export function trySolveMenu(problem: MenuProblem): Mechanism | null {
  try {
    return solveMenu(problem);
  } catch (error) {
    if (error instanceof SolverError) return null;
    throw error;
  }
}

/** As `solveMenu`, with the shadow prices of its incentives in the units of the objective. */
export function solveMenuWithPrices(given: MenuProblem): PricedMenu | null {
  // Rows sum to one, so shifting and scaling the objective changes nothing but its rounding.
  const centred = given.objective.map(centre);
  const magnitude = largestMagnitude(centred.map(largestMagnitude)) || 1;
  const objective = centred.map((row) => row.map((entry) => entry / magnitude));
  const problem = { ...given, objective };
  const menu =
    problem.ceilings && !isSmall(problem) ? solveByRowGeneration(problem) : solveByGlpk(problem);
  return menu && { ...menu, prices: menu.prices.map((price) => price * magnitude) };
}

function solveByGlpk(problem: MenuProblem): PricedMenu | null {
  let failure: unknown;
  for (const { scale, leeway } of ATTEMPTS) {
    if (problem.margin > 0 && leeway > problem.margin / 2) break;
    try {
      const menu = solveBySifting({ ...problem, margin: problem.margin - leeway }, scale);
      if (menu !== null || problem.margin > 0 || problem.ceilings) return menu;
      failure = new SolverError("the LP solver found no menu, though one row for all is one");
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      failure = error;
    }
  }
  throw failure;
}
