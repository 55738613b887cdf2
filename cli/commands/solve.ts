import type { Command } from "commander";
import { gridFlag, jsonFlag, scenarioArgument } from "../flags.js";
import type { SolveFlags } from "../solve/solve-command.js";

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("print a scenario's optimal menu, and the assumptions that it breaks")
    .addArgument(scenarioArgument("<scenario>"))
    .addOption(gridFlag())
    .addOption(jsonFlag())
    .action(async (source: string, flags: SolveFlags) => {
      (await import("../solve/solve-command.js")).solveCommand(source, flags);
    });
}
