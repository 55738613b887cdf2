/**
 * The pessimistic feasible set: menus that are truthful whichever directions within the error bound
 * are the true ones. Two rows are at most √2 apart, so a linear margin lies inside the paper's cone.
 */
import { paddedMechanism } from "../../../../shared/game/mechanisms.js";
import { trySolveMenu } from "../../../../shared/game/menu-lp.js";
import type { Mechanism } from "../../../../shared/game/scenario.js";
import { argmax, distance, oneHot, times, type Vector } from "../../../../shared/math/vector.js";
import type { Labels, LearnerSettings } from "../../stages/parts.js";

/** Derived: ten times what a checked LP may leave of a constraint. */
const LEAST_SLACK = 1e-8;

export interface PessimisticSet {
  readonly types: number;
  readonly actions: number;
  /** Two or more, or else none: then everybody gets one row. */
  readonly directions: readonly Vector[];
  readonly margin: number;
  /** By how much every type still prefers its row, at the worst error. The delay must guard it. */
  readonly slack: number;
  /** At least one; all of them, if everybody gets one row. */
  readonly knownVertices: readonly Vertex[];
}

/** A menu, with the non-zero entries of its labels' rows laid end to end: the paper's Vec(Π). */
export interface Vertex {
  readonly mechanism: Mechanism;
  readonly cells: readonly number[];
  readonly weights: Vector;
}

/** While the set is empty, the two closest labels are made to share a row. */
export function pessimisticSet(settings: LearnerSettings, labels: Labels): PessimisticSet {
  const { directions, errorBound } = labels;
  const slack = Math.max(errorBound, LEAST_SLACK);
  const set = {
    types: settings.types,
    actions: settings.principalActions,
    directions,
    margin: Math.SQRT2 * errorBound + slack,
    slack,
    knownVertices: [],
  };
  if (directions.length < 2) {
    const rows = times(set.actions, (action) => oneHot(set.actions, action));
    return { ...set, directions: [], knownVertices: rows.map((row) => vertexOf(set, [row])) };
  }
  const vertex = bestVertex(set, directions.flat());
  if (vertex !== null) return { ...set, knownVertices: [vertex] };
  const crowding = directions.map((direction, label) =>
    Math.max(...directions.slice(0, label).map((earlier) => -distance(earlier, direction))),
  );
  const fewer = directions.toSpliced(argmax(crowding), 1);
  return pessimisticSet(settings, { directions: fewer, errorBound });
}

/** The best menu, given each cell's mean reward; null if the solver finds none that checks out. */
export function bestVertex(set: PessimisticSet, means: Vector): Vertex | null {
  const { directions, actions, margin } = set;
  const objective = times(directions.length, (label) =>
    means.slice(label * actions, (label + 1) * actions),
  );
  // Where the solver fails, she plans on with the menus that she has.
  const rows = trySolveMenu({ objective, directions, margin });
  return rows && vertexOf(set, rows);
}

function vertexOf({ types }: PessimisticSet, rows: Mechanism): Vertex {
  const entries = rows.flat();
  const cells = [...entries.keys()].filter((cell) => entries[cell] > 0);
  const weights = cells.map((cell) => entries[cell]);
  return { mechanism: paddedMechanism(types, rows), cells, weights };
}

/** The inner product of a menu with a vector over all cells. */
export function sparseDot(
  { cells, weights }: Pick<Vertex, "cells" | "weights">,
  by: Vector,
): number {
  let total = 0;
  for (let i = 0; i < cells.length; i++) total += weights[i] * by[cells[i]];
  return total;
}
