/**
 * An optimal menu uses few actions and few of its constraints bind, so a large problem is solved on
 * a working set, which grows until nothing outside it matters. Every answer is checked on the whole
 * problem: feasible by its residuals, and optimal by its dual bound.
 */
import { addScaled, dot, sum, times, type Vector } from "../../math/vector.js";
import type { Mechanism } from "../scenario.js";
import { incentivesOf, lead, type Incentive, type MenuProblem } from "./menu-problem.js";
import { runSimplex, SolverError, type Solution, type WorkingSet } from "./simplex.js";

/** Up to this many constraint coefficients, one solve of the whole is fastest. */
const SMALL_PROBLEM = 5000;
/** What joins the working set is better than its members by more than this. */
const ENTRY_TOLERANCE = 1e-11;
const ENTRIES_PER_LABEL = 4;
const LARGEST_RESIDUAL = 1e-9;
const LARGEST_DUALITY_GAP = 1e-7;

/** Null if infeasible. `scale` is passed on to the simplex. */
export function solveBySifting(problem: MenuProblem, scale: number): Mechanism | null {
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
    const newActions = worth.map((ofLabel, label) =>
      betterActions(ofLabel, problem.ceilings?.[label], set.actions[label]),
    );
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

function bestFirst(
  worth: Vector,
  actions: readonly number[] = times(worth.length, Number),
): number[] {
  return actions.toSorted((left, right) => worth[right] - worth[left]);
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

/** The best row on `actions`, which fills the worthiest up to their ceilings, and its last filling. */
function fillRow(
  worth: Vector,
  ceilings: Vector | undefined,
  actions?: readonly number[],
): { total: number; marginal: number } {
  const filling = { total: 0, marginal: -Infinity };
  let left = 1;
  for (const action of bestFirst(worth, actions)) {
    const weight = Math.min(left, ceilings?.[action] ?? 1);
    filling.total += weight * worth[action];
    filling.marginal = worth[action];
    left -= weight;
    if (left <= 0) break;
  }
  return filling;
}

function betterActions(
  worth: Vector,
  ceilings: Vector | undefined,
  inUse: readonly number[],
): number[] {
  if (inUse.length === worth.length) return [];
  const threshold = fillRow(worth, ceilings, inUse).marginal + ENTRY_TOLERANCE;
  const better = bestFirst(worth).filter(
    (action) => worth[action] > threshold && !inUse.includes(action),
  );
  // Under low ceilings a row needs many actions, so the set may double at each step.
  return better.slice(0, Math.max(ENTRIES_PER_LABEL, ceilings ? inUse.length : 0));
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
  { objective, margin, ceilings }: MenuProblem,
  incentives: readonly Incentive[],
  { mechanism, prices }: Solution,
  pricedWorth: readonly Vector[],
): void {
  const residual = Math.max(...incentives.map((incentive) => margin - lead(incentive, mechanism)));
  if (!(residual <= LARGEST_RESIDUAL)) {
    throw new SolverError(`the LP solver returned a menu that breaks a constraint by ${residual}`);
  }
  const bound =
    sum(pricedWorth.map((worth, label) => fillRow(worth, ceilings?.[label]).total)) -
    margin * sum(prices);
  const gap = bound - sum(mechanism.map((row, label) => dot(row, objective[label])));
  if (!(gap <= LARGEST_DUALITY_GAP * (1 + sum(prices)))) {
    throw new SolverError(`the LP solver returned a menu that may be ${gap} short of optimal`);
  }
}
