/** The learned menu beside the optimal one: a bar for each action that either gives to a type. */
import * as Plot from "@observablehq/plot";
import { sum } from "../../../shared/math/vector.js";
import type { StoredRun } from "../../../shared/stored/run/run-folder.js";
import { SMALLEST_SHOWN } from "../../../shared/text/menus.js";
import { counted, percent } from "../../../shared/text/numbers.js";
import { note, type Figure } from "../drawing/figure.js";
import { pixelPanel, type Panel } from "../drawing/panel.js";
import { BLUE, MUTED, RULE, WIDTH } from "../drawing/styles.js";
import { BOLD_FACTOR, fitted, LINE_HEIGHT, textWidth } from "../drawing/text.js";

export interface MenuLine {
  readonly action: string;
  readonly learned: number;
  readonly optimal: number;
}

// Limits that keep the figure legible. Chosen, not tuned.
const MOST_TYPES = 8;
const MOST_ACTIONS = 5;

// In pixels. Chosen, not tuned.
const MARGIN = 6;
const INDENT = 16;
const MOST_LABEL_WIDTH = 150;
const NUMBER_WIDTH = 46;
const COLUMNS = [
  { key: "learned", heading: "Learned", colour: BLUE },
  { key: "optimal", heading: "Optimal", colour: "#a6a6a6" },
] as const;

/** A type's likeliest actions under either menu, in the scenario's order, and the rest as one. */
export function menuLines({ details }: StoredRun, type: number, most: number): MenuLine[] {
  const weight = ({ learned, optimal }: MenuLine): number => Math.max(learned, optimal);
  const used = details.principalActions
    .map((action, index) => ({
      action,
      learned: details.learnedMenu[type][index],
      optimal: details.optimalMenu[type][index],
    }))
    .filter((line) => weight(line) >= SMALLEST_SHOWN);
  if (used.length <= most) return used;
  const rest = used.toSorted((left, right) => weight(right) - weight(left)).slice(most - 1);
  const kept = used.filter((line) => !rest.includes(line));
  const remainder = (key: "learned" | "optimal"): number =>
    Math.max(0, 1 - sum(kept.map((line) => line[key])));
  const action = `${details.principalActions.length - kept.length} others`;
  return [...kept, { action, learned: remainder("learned"), optimal: remainder("optimal") }];
}

export function chance(value: number): string {
  return value < SMALLEST_SHOWN ? "0" : `${Number((100 * value).toFixed(1))}%`;
}

export function menuFigure(run: StoredRun): Figure {
  const { types, prior } = run.details;
  const shown = [...types.keys()]
    .sort((left, right) => prior[right] - prior[left])
    .slice(0, MOST_TYPES)
    .sort((left, right) => left - right);
  const groups = shown.map((type) => ({ type, lines: menuLines(run, type, MOST_ACTIONS) }));
  const widths = groups.flatMap(({ lines }) => lines.map(({ action }) => textWidth(action)));
  const left = INDENT + Math.min(MOST_LABEL_WIDTH, Math.max(40, ...widths)) + 2 * MARGIN;
  const columnWidth = (WIDTH - left) / COLUMNS.length;

  const headings = Plot.text(COLUMNS, {
    x: (_, column) => left + column * columnWidth,
    y: () => 12,
    text: "heading",
    textAnchor: "start",
    fontWeight: "bold",
  });
  const panels = groups.map(({ type, lines }) =>
    typePanel(types[type], prior[type], lines, { left, columnWidth }),
  );
  if (types.length > MOST_TYPES) {
    panels.push(note(`The ${MOST_TYPES} likeliest of ${counted(types.length, "type")}.`));
  }
  return {
    name: "menu",
    title: "The learned menu beside the optimal one",
    caption:
      "For each type, the chance of each of her actions in the row that he would choose." +
      " Several menus can be optimal, so a difference need not cost her anything.",
    panels: [pixelPanel(22, [headings]), ...panels],
  };
}

function typePanel(
  type: string,
  prior: number,
  lines: readonly MenuLine[],
  { left, columnWidth }: { left: number; columnWidth: number },
): Panel {
  const middle = (line: number): number => (line + 1.8) * LINE_HEIGHT;
  const y = (_: MenuLine, line: number): number => middle(line);
  const share = `prior ${percent(prior)}`;
  const bars = COLUMNS.map(({ key, colour }, column) => {
    const start = left + column * columnWidth;
    const end = (line: MenuLine): number => start + line[key] * (columnWidth - NUMBER_WIDTH);
    return [
      Plot.ruleY(lines, { y, x1: start, x2: end, stroke: colour, strokeWidth: LINE_HEIGHT - 4 }),
      Plot.text(lines, {
        y,
        x: end,
        dx: 4,
        text: (line: MenuLine) => chance(line[key]),
        textAnchor: "start",
      }),
    ];
  });
  return pixelPanel(Math.ceil(middle(lines.length)), [
    Plot.ruleY([1], { x1: MARGIN, x2: WIDTH - MARGIN, stroke: RULE }),
    Plot.text([[MARGIN, middle(-1)]], {
      text: [fitted(type, (WIDTH - textWidth(share) - 4 * MARGIN) / BOLD_FACTOR)],
      textAnchor: "start",
      fontWeight: "bold",
    }),
    Plot.text([[WIDTH - MARGIN, middle(-1)]], { text: [share], textAnchor: "end", fill: MUTED }),
    Plot.text(lines, {
      x: () => INDENT,
      y,
      text: ({ action }: MenuLine) => fitted(action, MOST_LABEL_WIDTH),
      textAnchor: "start",
    }),
    bars,
  ]);
}
