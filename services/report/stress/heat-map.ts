/** His patience against her delay. */
import { isApproximate, type StoredCell } from "../../../shared/stored/stress/findings.js";
import { amount, significant } from "../../../shared/text/numbers.js";
import { ABOUT_EVIDENCE } from "../../../shared/text/verdicts.js";
import { APPROXIMATE_NOTE, note, type Figure } from "../drawing/figure.js";
import { heatGrid } from "../drawing/heat-grid.js";
import { harmAmong } from "./harm.js";

/**
 * The darkest shade stands for at least this ratio, so that noise does not look like harm. Chosen,
 * not tuned.
 */
const LEAST_WORST_RATIO = 10;

export function heatMap(cells: readonly StoredCell[]): Figure {
  const harm = harmAmong(cells);
  const means = cells.map(({ comparison }) => comparison && harm.of(comparison).mean);
  const heats = heatsOf(means, harm.isRatio);
  const gammas = [...new Set(cells.map(({ gamma }) => gamma))].sort((left, right) => left - right);
  const delayOf = ({ delay }: StoredCell): string => (delay === null ? "her own" : amount(delay));
  const delays = [...new Set(cells.map(delayOf))];

  const numbers = means.map((mean, index) => {
    if (mean === null) return "failed";
    const size = Math.abs(mean) < 10 ? significant(mean, 2) : amount(Math.round(mean));
    return `${isUnexplained(cells[index]) ? "≈" : ""}${size}${harm.isRatio ? "×" : ""}`;
  });
  const squares = cells.map((cell, index) => ({
    column: gammas.indexOf(cell.gamma),
    row: delays.indexOf(delayOf(cell)),
    heat: heats[index],
    lines: [numbers[index], verdictOf(cell)],
  }));
  const map = heatGrid(
    squares,
    { label: "His patience (discount factor)", ticks: gammas.map(String) },
    { label: "Her delay (rounds)", ticks: delays },
  );
  const key = `${harm.label}: darker is worse for her.`;
  return {
    name: "patience-by-delay",
    title: "Patience against delay",
    caption:
      "The strongest agent played at each discount factor and delay, compared with the myopic" +
      " agent at the same delay, as a mean over seeds. Where she holds, the cell says on what" +
      ` evidence. ${ABOUT_EVIDENCE.join(" ")}`,
    panels: [map, note(cells.some(isUnexplained) ? `${key} ${APPROXIMATE_NOTE}` : key)],
  };
}

/** Release 1 stored no evidence, and only whether its look-ahead was approximate. */
function isUnexplained(cell: StoredCell): boolean {
  return cell.evidence === undefined && isApproximate(cell);
}

function verdictOf({ verdict, evidence }: StoredCell): string {
  if (verdict === "failed") return "";
  if (verdict === "holds") return evidence ?? verdict;
  return verdict === "unclear" && evidence === "untested" ? evidence : verdict;
}

/** From 0 for no harm to 1 for the worst: on a log scale for ratios. */
function heatsOf(means: readonly (number | null)[], isRatio: boolean): (number | null)[] {
  const size = (mean: number): number =>
    isRatio ? Math.log(Math.max(1, mean)) : Math.max(0, mean);
  const least = isRatio ? size(LEAST_WORST_RATIO) : Number.MIN_VALUE;
  const worst = Math.max(least, ...means.map((mean) => size(mean ?? 0)));
  return means.map((mean) => (mean === null ? null : size(mean) / worst));
}
