/** What she has seen of her reward for each (label, action), on a scale from 0 to 1. */
import type { Range } from "../../../../shared/game/scenario.js";
import { sum, times, type Vector } from "../../../../shared/math/vector.js";
import type { Tally } from "../../../../shared/protocol/messages.js";

export interface Cell {
  readonly count: number;
  readonly mean: number;
  /** The sum of squared distances from the mean. */
  readonly scatter: number;
}

/** By [label][principal action]. */
export type Cells = readonly (readonly Cell[])[];

const UNSEEN: Cell = { count: 0, mean: 0, scatter: 0 };

export function unseenCells(labels: number, principalActions: number): Cells {
  return times(labels, () => times(principalActions, () => UNSEEN));
}

/** Reports past the last label were offered its row, and count for it. */
export function addTallies(cells: Cells, tallies: readonly Tally[], { min, max }: Range): Cells {
  const updated = cells.map((row) => [...row]);
  for (const { report, principalAction, reward, count } of tallies) {
    const row = updated[Math.min(report, cells.length - 1)];
    const scaled = max > min ? (reward - min) / (max - min) : 0;
    row[principalAction] = addRewards(row[principalAction], scaled, count);
  }
  return updated;
}

function addRewards(cell: Cell, reward: number, repeats: number): Cell {
  const count = cell.count + repeats;
  const surprise = reward - cell.mean;
  return {
    count,
    mean: cell.mean + surprise * (repeats / count),
    scatter: cell.scatter + surprise ** 2 * cell.count * (repeats / count),
  };
}

/** How often each label occurs. One that she has not met counts once, so that it is not ignored. */
export function frequencies(cells: Cells): Vector {
  const counts = cells.map((row) => 1 + sum(row.map((cell) => cell.count)));
  const total = sum(counts);
  return counts.map((count) => count / total);
}

/**
 * An empirical Bernstein bound on the cell's mean. Its level falls as the count nears `fairShare`,
 * the rounds that each cell would get if all got alike: by then a mistake has little left to cost.
 */
export function upperBound({ count, mean, scatter }: Cell, fairShare: number): number {
  if (count === 0) return 1;
  const level = Math.log(1 + fairShare / count) / count;
  const bonus = Math.sqrt(2 * (scatter / count) * level) + (1 - mean) * level;
  // The bound nears 1 without reaching it, so that of two hopeful cells the better known loses.
  return mean < 1 ? 1 - (1 - mean) * Math.exp(-bonus / (1 - mean)) : 1;
}
