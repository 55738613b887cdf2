import { dot, type Vector } from "../../math/vector.js";
import type { Mechanism } from "../scenario.js";

/** Maximise a linear objective over the menus in which each label prefers its own row. */
export interface MenuProblem {
  /** The worth of each [label][principal action]. */
  readonly objective: readonly Vector[];
  /** Each label's zero-sum unit direction; null for one that accepts any row. */
  readonly directions: readonly (Vector | null)[];
  /** By how much, along its direction, a label must prefer its row to each other row. */
  readonly margin: number;
  /** The most weight that each [label][principal action] may have; all of it by default. */
  readonly ceilings?: readonly Vector[];
}

/** The constraint that `label` prefers its own row to that of `other`. */
export interface Incentive {
  readonly label: number;
  readonly other: number;
  readonly direction: Vector;
}

export function incentivesOf({ directions }: MenuProblem): Incentive[] {
  return directions.flatMap((direction, label) =>
    directions.flatMap((_, other) =>
      direction === null || other === label ? [] : { label, other, direction },
    ),
  );
}

/** By how much the label prefers its own row: negative if it would rather have the other. */
export function lead({ label, other, direction }: Incentive, mechanism: Mechanism): number {
  return dot(direction, mechanism[label]) - dot(direction, mechanism[other]);
}
