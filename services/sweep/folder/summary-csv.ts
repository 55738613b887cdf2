import { join } from "node:path";
import type { CellSummary } from "../../../shared/stored/sweep/summaries.js";
import { replaceFile } from "../../../shared/stored/write-file.js";
import { asCsvText, csvHeader, csvRow } from "../../../shared/text/csv.js";

/** Users' scripts read these by name, so columns are only ever added. */
const COLUMNS: Readonly<Record<string, (cell: CellSummary) => string | number | null>> = {
  scenario: (cell) => asCsvText(cell.scenario),
  principal: (cell) => asCsvText(cell.principal),
  agent: (cell) => asCsvText(cell.agent),
  rounds: (cell) => cell.rounds,
  runs: (cell) => cell.runs,
  optimal_value: (cell) => cell.optimalValue,
  regret_mean: ({ regret }) => regret.mean,
  regret_sd: ({ regret }) => regret.sd,
  regret_ci_low: ({ regret }) => regret.low,
  regret_ci_high: ({ regret }) => regret.high,
  regret_min: ({ regret }) => regret.min,
  regret_q05: ({ regret }) => regret.q05,
  regret_q25: ({ regret }) => regret.q25,
  regret_median: ({ regret }) => regret.median,
  regret_q75: ({ regret }) => regret.q75,
  regret_q95: ({ regret }) => regret.q95,
  regret_max: ({ regret }) => regret.max,
  realized_regret_mean: (cell) => cell.realizedRegret.mean,
  principal_reward_mean: (cell) => cell.principalReward.mean,
  agent_reward_mean: (cell) => cell.agentReward.mean,
  deviation_rounds_mean: (cell) => cell.deviationRounds.mean,
  estimate_found_share: (cell) => cell.foundShare,
  estimate_error_median: (cell) => cell.estimateError?.median ?? null,
  approximate_share: (cell) => cell.approximateShare,
  uncertified: (cell) => Number(cell.uncertified),
};

export const summaryPath = (folder: string): string => join(folder, "summary.csv");

export function writeSummary(folder: string, cells: Iterable<CellSummary>): void {
  replaceFile(summaryPath(folder), rows(cells));
}

function* rows(cells: Iterable<CellSummary>): Generator<string> {
  const columns = Object.values(COLUMNS);
  yield csvHeader(Object.keys(COLUMNS));
  for (const cell of cells) yield csvRow(columns.map((column) => column(cell)));
}
