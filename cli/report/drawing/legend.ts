import * as Plot from "@observablehq/plot";
import { pixelPanel, type Panel } from "./panel.js";
import { WIDTH, type Style } from "./styles.js";
import { fitted, LINE_HEIGHT, textWidth } from "./text.js";

export interface LegendEntry {
  readonly label: string;
  /** A few characters of our own that follow the label, and are never cut. */
  readonly remark?: string;
  readonly style: Style;
}

const MARGIN = 8;
const SAMPLE_WIDTH = 26;
const LABEL_OFFSET = SAMPLE_WIDTH + 5;
const GAP = 14;

/** Entries stand in as many equal columns as the widest of them allows. */
export function legend(entries: readonly LegendEntry[]): Panel {
  const room = WIDTH - 2 * MARGIN;
  const labels = entries.map(({ label, remark }) => {
    const ending = remark === undefined ? "" : `, ${remark}`;
    return fitted(label, room - LABEL_OFFSET - textWidth(ending)) + ending;
  });
  const columnWidth = LABEL_OFFSET + Math.max(...labels.map(textWidth)) + GAP;
  const columns = Math.min(entries.length, Math.max(1, Math.floor((room + GAP) / columnWidth)));
  const left = (WIDTH - columns * columnWidth + GAP) / 2;
  const marks = entries.map(({ style }, index) => {
    const x = left + (index % columns) * columnWidth;
    const y = (Math.floor(index / columns) + 0.5) * LINE_HEIGHT;
    const label = Plot.text([[x + LABEL_OFFSET, y]], {
      text: [labels[index]],
      textAnchor: "start",
    });
    return [sample(style, x, y), label];
  });
  return pixelPanel(Math.ceil(entries.length / columns) * LINE_HEIGHT + 4, marks);
}

function sample({ colour, dash, symbol, area }: Style, x: number, y: number): Plot.Markish {
  const across = { x1: x, x2: x + SAMPLE_WIDTH, stroke: colour };
  return [
    area ? Plot.rect([0], { ...across, y1: y - 5, y2: y + 5, fill: area }) : null,
    dash ? Plot.ruleY([y], { ...across, strokeDasharray: dash, strokeWidth: 1.6 }) : null,
    symbol ? Plot.dot([[x + SAMPLE_WIDTH / 2, y]], { symbol, fill: colour, r: 3.2 }) : null,
  ];
}
