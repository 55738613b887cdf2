import type { Command } from "commander";

export function addStress(program: Command): void {
  program.command("stress").action(() => {
    throw new Error("not built yet");
  });
}
