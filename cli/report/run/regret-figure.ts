import { series, type Point } from "../drawing/chart.js";
import type { Figure } from "../drawing/figure.js";
import { logScale, roundScale } from "../drawing/scales.js";
import { BLUE, MUTED } from "../drawing/styles.js";
import { withoutRounding } from "../rounding.js";
import type { StoredRun } from "../run-folder.js";
import type { Baselines } from "./baselines.js";
import { chartWithStages } from "./stage-bands.js";

export function regretFigure({ result, details }: StoredRun, baselines: Baselines): Figure {
  const hers = details.curve.map(({ round, regret }): Point => [
    round,
    withoutRounding(regret, round, result.optimalValue),
  ]);
  const fixed = [
    { label: "uniform menu", perRound: baselines.uniform, dash: "6 3" },
    { label: "best single offer", perRound: baselines.singleOffer, dash: "1.5 2.5" },
  ].filter(({ perRound }) => perRound > 0);
  const lines = [
    { label: result.principal, points: hers, style: { colour: BLUE, dash: "none" } },
    ...fixed.map(({ label, perRound, dash }) => ({
      label,
      points: hers.map(([round]): Point => [round, round * perRound]),
      style: { colour: MUTED, dash },
    })),
  ];
  const x = roundScale("Round", [1, result.rounds]);
  const regrets = lines.flatMap(({ points }) => points.map(([, regret]) => regret));
  const marks = lines
    .toReversed()
    .map(({ points, style }) => series(points, { ...style, symbol: "circle" }, points.slice(-1)));
  const reference =
    " The broken lines are fixed menus against a myopic agent; the best single offer is chosen" +
    " with full knowledge of the scenario.";
  return {
    name: "regret",
    title: "Regret over time",
    caption: `Her pseudo-regret so far.${fixed.length > 0 ? reference : ""}`,
    panels: chartWithStages({ x, y: logScale("Regret", regrets), marks }, result.stages, lines),
  };
}
