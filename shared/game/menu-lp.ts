/**
 * The paper's LP. An optimal menu uses few actions and few of its constraints bind, so a large
 * problem is solved on a working set, which grows until nothing outside it matters. Every answer is
 * checked on the whole problem: feasible by its residuals, and optimal by its dual bound.
 */
import {
  addScaled,
  centre,
  dot,
  largestMagnitude,
  sum,
  times,
  type Vector,
} from "../math/vector.js";
import { incentivesOf, lead, type Incentive, type MenuProblem } from "./lp/menu-problem.js";
import { runSimplex, SolverError, type Solution, type WorkingSet } from "./lp/simplex.js";
import type { Mechanism } from "./scenario.js";

export { SolverError, type MenuProblem };

/** Up to this many constraint coefficients, one solve of the whole is fastest. */
const SMALL_PROBLEM = 5000;
/** What joins the working set is better than its members by more than this. */
const ENTRY_TOLERANCE = 1e-11;
const ENTRIES_PER_LABEL = 4;
const LARGEST_RESIDUAL = 1e-9;
const LARGEST_DUALITY_GAP = 1e-7;

/**
 * The first attempt nearly always holds. Directions within about 1e-6 of each other make a basis
 * nearly singular, and then need a coarser scale, or constraints loosened by `leeway`.
 */
const ATTEMPTS = [
  { scale: 1e4, leeway: 0 },
  { scale: 1e2, leeway: 0 },
  { scale: 1e4, leeway: 1e-9 },
  { scale: 1e2, leeway: 1e-9 },
  { scale: 1e4, leeway: 1e-8 },
  { scale: 1e2, leeway: 1e-7 },
];

/** The optimal menu, or null if none is feasible. A `SolverError` means that no attempt held. */
export function solveMenu(given: MenuProblem): Mechanism | null {
  const problem = conditioned(given);
  let failure: unknown;
  for (const { scale, leeway } of ATTEMPTS) {
    if (problem.margin > 0 && leeway > problem.margin / 2) break;
    try {
      const menu = solveAtScale({ ...problem, margin: problem.margin - leeway }, scale);
      if (menu !== null || problem.margin > 0) return menu;
      failure = new SolverError("the LP solver found no menu, though one row for all is one");
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      failure = error;
    }
  }
  throw failure;
}

function solveAtScale(problem: MenuProblem, scale: number): Mechanism | null {
  const incentives = incentivesOf(problem);
  const actions = problem.objective[0].length;
  const small = 2 * incentives.length * actions <= SMALL_PROBLEM;
  let breadth = small ? actions : 1;
  let set = { actions: seedActions(problem, breadth), incentives: small ? incentives : [] };
  for (;;) {
    const solution = runSimplex(problem, set, scale);
    if (solution === null) {
      if (breadth >= actions) return null;
      breadth *= 4;
      set = { ...set, actions: unite(set.actions, seedActions(problem, breadth)) };
      continue;
    }
    const worth = pricedObjective(problem, set, solution);
    const newActions = worth.map((ofLabel, label) => betterActions(ofLabel, set.actions[label]));
    const newIncentives = brokenIncentives(problem, incentives, set, solution.mechanism);
    if (newIncentives.length === 0 && newActions.every((found) => found.length === 0)) {
      verify(problem, incentives, solution, worth);
      return solution.mechanism;
    }
    set = {
      actions: unite(set.actions, newActions),
      incentives: [...set.incentives, ...newIncentives],
    };
  }
}

/** Rows sum to one, so shifting and scaling the objective changes nothing but its rounding. */
function conditioned(problem: MenuProblem): MenuProblem {
  const centred = problem.objective.map(centre);
  const magnitude = largestMagnitude(centred.map(largestMagnitude)) || 1;
  return { ...problem, objective: centred.map((worth) => worth.map((entry) => entry / magnitude)) };
}

function bestFirst(worth: Vector): number[] {
  return times(worth.length, (action) => action).sort((left, right) => worth[right] - worth[left]);
}

function unite(left: WorkingSet["actions"], right: WorkingSet["actions"]): number[][] {
  return left.map((actions, label) => [...new Set([...actions, ...right[label]])]);
}

/** Each label's `breadth` best actions for her and for him, and one that all rows can share. */
function seedActions({ objective, directions }: MenuProblem, breadth: number): number[][] {
  const [shared] = bestFirst(objective.reduce((total, worth) => addScaled(total, worth, 1)));
  return objective.map((worth, label) => {
    const favourites = [worth, directions[label] ?? []].flatMap((by) =>
      bestFirst(by).slice(0, breadth),
    );
    return [...new Set([shared, ...favourites])].sort((left, right) => left - right);
  });
}

/** The Lagrangian: each action's worth, with its effect on every incentive at that one's price. */
function pricedObjective(problem: MenuProblem, set: WorkingSet, { prices }: Solution): Vector[] {
  const worth = [...problem.objective];
  set.incentives.forEach(({ label, other, direction }, index) => {
    if (prices[index] === 0) return;
    worth[label] = addScaled(worth[label], direction, prices[index]);
    worth[other] = addScaled(worth[other], direction, -prices[index]);
  });
  return worth;
}

function betterActions(worth: Vector, inUse: readonly number[]): number[] {
  if (inUse.length === worth.length) return [];
  const threshold = Math.max(...inUse.map((action) => worth[action])) + ENTRY_TOLERANCE;
  return bestFirst(worth)
    .slice(0, ENTRIES_PER_LABEL)
    .filter((action) => worth[action] > threshold);
}

function brokenIncentives(
  { margin }: MenuProblem,
  all: readonly Incentive[],
  set: WorkingSet,
  mechanism: Mechanism,
): Incentive[] {
  const inUse = new Set(set.incentives);
  return all
    .filter((incentive) => !inUse.has(incentive))
    .map((incentive) => ({ incentive, shortfall: margin - lead(incentive, mechanism) }))
    .filter(({ shortfall }) => shortfall > ENTRY_TOLERANCE)
    .sort((left, right) => right.shortfall - left.shortfall)
    .slice(0, ENTRIES_PER_LABEL * mechanism.length)
    .map(({ incentive }) => incentive);
}

function verify(
  { objective, margin }: MenuProblem,
  incentives: readonly Incentive[],
  { mechanism, prices }: Solution,
  pricedWorth: readonly Vector[],
): void {
  const residual = Math.max(...incentives.map((incentive) => margin - lead(incentive, mechanism)));
  if (!(residual <= LARGEST_RESIDUAL)) {
    throw new SolverError(`the LP solver returned a menu that breaks a constraint by ${residual}`);
  }
  const bound = sum(pricedWorth.map((worth) => Math.max(...worth))) - margin * sum(prices);
  const gap = bound - sum(mechanism.map((row, label) => dot(row, objective[label])));
  if (!(gap <= LARGEST_DUALITY_GAP * (1 + sum(prices)))) {
    throw new SolverError(`the LP solver returned a menu that may be ${gap} short of optimal`);
  }
}
