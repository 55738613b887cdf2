import type { Scenario } from "../../shared/game/scenario.js";
import type { RunRecord, RunResult } from "../../shared/protocol/run.js";
import { describeRow } from "../print/menus.js";
import { amount, counted, percent, significant } from "../print/numbers.js";
import { withoutRounding } from "../print/rounding.js";
import { printable, table } from "../print/table.js";

/** What `sextant run` prints for a person. */
export function describeRun(
  scenario: Scenario,
  record: RunRecord,
  baselines: readonly RunResult[],
): string {
  const { result } = record;
  const title =
    `${result.scenario}: ${result.principal} against ${result.agent}, ` +
    `${counted(result.rounds, "round")}, seed ${result.seed}`;
  return [
    printable(title),
    menus(scenario, record),
    regrets(result, baselines),
    [...estimate(result), ...conduct(result), ...optimality(result)].join("\n"),
  ].join("\n\n");
}

function menus(scenario: Scenario, { result, details }: RunRecord): string {
  const rows = scenario.types.map((name, type) => [
    name,
    describeRow(scenario, details.optimalMenu[type]),
    describeRow(scenario, details.learnedMenu[type]),
  ]);
  const values = [result.optimalValue, details.learnedValue].map((value) => significant(value, 6));
  return table([
    ["Type", "Optimal menu", "Learned menu"],
    ...rows,
    ["She earns a round", ...values],
  ]);
}

function regrets(result: RunResult, baselines: readonly RunResult[]): string {
  const runs = [result, ...baselines];
  const regrets = runs.map((run) => withoutRounding(run.regret, run.rounds, run.optimalValue));
  const doingNothing = regrets[runs.findIndex(({ principal }) => principal === "uniform")];
  const rows = runs.map(({ principal, agent }, index) => [
    agent === result.agent ? principal : `${principal} (against ${agent})`,
    amount(regrets[index]),
    doingNothing > 0 ? percent(regrets[index] / doingNothing) : "",
  ]);
  return table([["Principal", "Regret", "Of uniform's"], ...rows], "lrr");
}

function estimate({ estimate }: RunResult): string[] {
  if (estimate === null) return [];
  const spent = counted(estimate.rounds, "round");
  if (estimate.status === "failed")
    return [`Her estimate of his preferences failed after ${spent}.`];
  if (estimate.status === "unfinished") {
    return ["The run ended before she had estimated his preferences; try more --rounds."];
  }
  const error = estimate.error === null ? "" : `, with an error of ${amount(estimate.error)}`;
  return [`She found ${counted(estimate.directions.length, "direction")} in ${spent}${error}.`];
}

function conduct({ deviations: { rounds, largest, beyondBound } }: RunResult): string[] {
  if (rounds === 0) return ["He never lied: each report and action was his best for its round."];
  const lied = `He lied or took a costly action in ${counted(rounds, "round")}, giving up at most ${amount(largest)} at a time.`;
  if (beyondBound === null) return [lied];
  if (beyondBound === 0) return [lied, "All of that was within the delay lemma's bound."];
  return [lied, `In ${counted(beyondBound, "round")} that was beyond the delay lemma's bound.`];
}

function optimality({ optimality }: RunResult): string[] {
  if (optimality === null) return [];
  const { approximateRounds, tolerance, largestBound } = optimality;
  if (approximateRounds === 0) {
    return [`His look-ahead was optimal in every round, to within ${amount(tolerance)}.`];
  }
  return [
    `His look-ahead was approximate in ${counted(approximateRounds, "round")} ` +
      `(at most ${amount(largestBound)} short), and optimal in the rest.`,
  ];
}
