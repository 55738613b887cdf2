/** The menus from which the per-cell planner chooses: those that keep every label truthful. */
import { uniformRow } from "../../../../shared/game/mechanisms.js";
import { trySolveMenu } from "../../../../shared/game/menu-lp.js";
import type { Mechanism } from "../../../../shared/game/scenario.js";
import {
  addScaled,
  distance,
  dot,
  filled,
  largestMagnitude,
  times,
  type Vector,
} from "../../../../shared/math/vector.js";
import type { Labels } from "../../stages/parts.js";

/** Derived: 20 times what a checked LP may leave of a constraint, and far above any tie. */
const SLACK = 2e-8;

/** Labels this many margins apart, or closer, count as twins. Chosen, not tuned. */
const TWINS_WITHIN = 16;

export interface Menus {
  /** One for each row. With fewer than two, there is one row. */
  readonly directions: readonly Vector[];
  readonly margin: number;
}

/**
 * Two rows differ by at most √2, so a margin of √2 · errorBound covers the estimate's error.
 * Keeping labels at distance s apart then costs about margin / s a round. Those for which that is
 * too much share a row, and more do while no menu is feasible.
 */
export function truthfulMenus(
  { directions, errorBound }: Labels,
  twinsWithin = TWINS_WITHIN,
): Menus {
  const margin = Math.SQRT2 * errorBound + SLACK;
  for (let reach = twinsWithin * margin; ; reach *= 4) {
    const menus = shareRows(directions, reach, margin);
    // Any objective shows whether there is a menu. One that agrees with the labels solves fastest.
    if (menus.directions.length < 2 || bestMenu(menus, menus.directions)) return menus;
  }
}

/** Each direction within `reach` of an earlier one takes its row, and the margin covers it too. */
function shareRows(all: readonly Vector[], reach: number, margin: number): Menus {
  const directions: Vector[] = [];
  let furthest = 0;
  for (const direction of all) {
    const nearest = Math.min(...directions.map((kept) => distance(kept, direction)));
    if (nearest > reach) directions.push(direction);
    else furthest = Math.max(furthest, nearest);
  }
  return { directions, margin: margin + Math.SQRT2 * furthest };
}

/**
 * The uniform row, leaning towards each label's direction: it tries every cell. Null if labels are
 * too close for that to keep the margin.
 */
export function nearlyUniform(
  { directions, margin }: Menus,
  principalActions: number,
): Mechanism | null {
  const uniform = uniformRow(principalActions);
  if (directions.length < 2) return [uniform];
  const lean = uniform[0] / (2 * Math.max(...directions.map(largestMagnitude)));
  const truthful = directions.every((own, label) =>
    directions.slice(0, label).every((other) => lean * (1 - dot(own, other)) >= margin),
  );
  return truthful ? directions.map((direction) => addScaled(uniform, direction, lean)) : null;
}

/** The best menu by this objective, or null if there is none under these ceilings on its weights. Exact. */
export function bestMenu(
  menus: Menus,
  objective: readonly Vector[],
  ceilings?: readonly Vector[],
  previous?: Mechanism,
): Mechanism | null {
  if (objective.length === 1) return [bestRow(objective[0], ceilings?.[0])];
  // Where the solver refuses its own answer, her last menu will serve for a block.
  return trySolveMenu({ ...menus, objective, ceilings, previous });
}

/** A single row has no incentive constraint, so it is filled from the best action down. */
function bestRow(objective: Vector, ceilings: Vector | undefined): Vector {
  const row = filled(objective.length, 0);
  const actions = times(objective.length, (action) => action).sort(
    (a, b) => objective[b] - objective[a],
  );
  let left = 1;
  for (const action of actions) {
    row[action] = Math.min(left, ceilings?.[action] ?? 1);
    left -= row[action];
  }
  return row;
}
