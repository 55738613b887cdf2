import type { Command } from "commander";

export function addSolve(program: Command): void {
  program.command("solve").action(() => {
    throw new Error("not built yet");
  });
}
