import { openScenario } from "../open-scenario.js";
import { describeRow } from "../print/menus.js";
import { percent, significant } from "../print/numbers.js";
import { printable, table } from "../print/table.js";
import { printWarnings } from "../print/warnings.js";
import { solutionOf } from "./solution.js";

export interface SolveFlags {
  readonly grid?: number;
  readonly json?: boolean;
}

export function solveCommand(source: string, { grid, json }: SolveFlags): void {
  const named = openScenario(source, grid);
  const solution = solutionOf(named);
  if (json) {
    console.log(JSON.stringify(solution));
    return;
  }
  const { optimalValue, mechanism, types, prior, bestSingleOffer, warnings } = solution;
  const rows = types.map((name, type) => [
    name,
    percent(prior[type]),
    describeRow(named.scenario, mechanism[type]),
  ]);
  console.log(
    [
      `The optimal menu for ${printable(named.name)} earns ${significant(optimalValue, 10)} a round.`,
      table([["type", "prior", "is offered"], ...rows], "lr"),
      `The best single offer, ${printable(bestSingleOffer.action)}, earns ${significant(bestSingleOffer.value, 10)}.`,
    ].join("\n\n"),
  );
  printWarnings(warnings);
}
