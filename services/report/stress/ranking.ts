/** The agents in the order of the findings, each with a mean and its interval. */
import * as Plot from "@observablehq/plot";
import {
  isApproximate,
  type Measured,
  type StoredComparison,
  type StoredMatchup,
} from "../../../shared/stored/stress/findings.js";
import { agentLabel } from "../../../shared/text/verdicts.js";
import { AXIS_HEIGHT, bottomAxis } from "../drawing/chart.js";
import { APPROXIMATE_NOTE, note, type Figure } from "../drawing/figure.js";
import { legend } from "../drawing/legend.js";
import { plotPanel, type Panel } from "../drawing/panel.js";
import { intervalScale, linearScale, within, type Scale } from "../drawing/scales.js";
import { BLUE, MUTED, VERMILION } from "../drawing/styles.js";
import { fitted, textWidth } from "../drawing/text.js";
import { harmAmong } from "./harm.js";

// Sizes in pixels, and limits that keep a figure legible. Chosen, not tuned.
const MOST_AGENTS = 40;
const ROW_HEIGHT = 18;
const NAME_WIDTH = 160;

const VERDICTS = [
  { verdict: "breaks", label: "she breaks", style: { colour: VERMILION, symbol: "square" } },
  { verdict: "unclear", label: "unclear", style: { colour: MUTED, symbol: "triangle" } },
  { verdict: "holds", label: "she holds", style: { colour: BLUE, symbol: "circle" } },
] as const;

interface Row extends Measured {
  readonly matchup: StoredMatchup;
  readonly rank: number;
}

export function rankingFigures(agents: readonly StoredMatchup[]): Figure[] {
  const harm = harmAmong(agents);
  const rowsOf = (measure: (comparison: StoredComparison) => Measured): Row[] =>
    agents
      .flatMap((matchup) =>
        matchup.comparison ? [{ matchup, ...measure(matchup.comparison) }] : [],
      )
      .slice(0, MOST_AGENTS)
      .map((row, rank) => ({ ...row, rank }));
  const harms = rowsOf(harm.of);
  const gains = rowsOf(({ agentGain }) => agentGain);
  if (harms.length === 0) return [];

  const harmScale = harm.isRatio
    ? intervalScale(harm.label, harms)
    : linearScale(harm.label, harms.flatMap(extent));
  const gainScale = linearScale("His reward a round, less myopic's", gains.flatMap(extent));
  const cut = agents.length > MOST_AGENTS ? ` Only the first ${MOST_AGENTS} are drawn.` : "";
  return [
    {
      name: "agents",
      title: "The agents, ranked by harm",
      caption: `Each is compared with the myopic agent on the same seeds.${cut}`,
      panels: ranking(harms, harmScale, harm.isRatio ? 1 : 0),
    },
    {
      name: "agent-gains",
      title: "What each agent gained",
      caption:
        "Right of the line, his strategy paid him more than playing myopically, without discounting.",
      panels: ranking(gains, gainScale, 0),
    },
  ];
}

function extent({ mean, low, high }: Measured): number[] {
  return [low ?? mean, high ?? mean];
}

function ranking(rows: readonly Row[], x: Scale, myopic: number): Panel[] {
  const names = rows.map(
    ({ matchup }) =>
      `${isApproximate(matchup) ? "≈ " : ""}${fitted(agentLabel(matchup.agent), NAME_WIDTH)}`,
  );
  const groups = VERDICTS.map((group) => ({
    ...group,
    members: rows.filter(({ matchup }) => matchup.verdict === group.verdict),
  })).filter(({ members }) => members.length > 0);
  const marks = groups.map(({ members, style: { colour, symbol } }) => [
    Plot.ruleY(members, {
      y: "rank",
      x1: (row: Row) => within(x, extent(row)[0]),
      x2: (row: Row) => within(x, extent(row)[1]),
      stroke: colour,
      strokeWidth: 1.6,
    }),
    Plot.dot(members, { x: "mean", y: "rank", fill: colour, symbol, r: 3.4 }),
  ]);
  const plot = plotPanel({
    height: 8 + rows.length * ROW_HEIGHT + AXIS_HEIGHT,
    marginTop: 8,
    marginRight: 18,
    marginBottom: AXIS_HEIGHT,
    marginLeft: 12 + Math.max(...names.map(textWidth)),
    x,
    y: {
      type: "point",
      domain: rows.map(({ rank }) => rank),
      label: null,
      tickSize: 0,
      tickFormat: (rank: number) => names[rank],
    },
    marks: [
      Plot.gridY(),
      bottomAxis(x),
      Plot.frame({ stroke: MUTED }),
      Plot.ruleX([myopic], { stroke: MUTED, strokeDasharray: "3 3" }),
      marks,
    ],
  });
  const notes = [
    rows.some(({ low }) => low !== null)
      ? "Means over seeds, with 95% intervals."
      : "Too few seeds for intervals.",
    ...(rows.some(({ matchup }) => isApproximate(matchup)) ? [APPROXIMATE_NOTE] : []),
  ];
  return [plot, legend(groups), ...notes.map((text) => note(text))];
}
