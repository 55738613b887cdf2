import type { Scenario } from "../game/scenario.js";
import type { Vector } from "../math/vector.js";
import { setApart } from "../scenario/parts/grid.js";
import { significant } from "./numbers.js";

/** Chosen: a smaller chance would round to 0.0%, and is left out of words and figures. */
export const SMALLEST_SHOWN = 5e-4;
const MOST_SHOWN = 4;

/** A row of a menu in the scenario's own names: "75% dear + 25% cheap", or "dear" if it is sure. */
export function describeRow({ principalActions }: Scenario, row: Vector): string {
  const used = principalActions
    .map((name, action) => ({ name, chance: row[action] }))
    .filter(({ chance }) => chance >= SMALLEST_SHOWN)
    .sort((left, right) => right.chance - left.chance);
  if (used.length === 1) return used[0].name;
  const shown = used
    .slice(0, MOST_SHOWN)
    .map(({ name, chance }) => `${significant(100 * chance, 3)}% ${setApart(name)}`);
  if (used.length > MOST_SHOWN) shown.push(`${used.length - MOST_SHOWN} more`);
  return shown.join(" + ");
}
