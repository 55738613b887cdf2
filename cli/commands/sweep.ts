import type { Command } from "commander";

export function addSweep(program: Command): void {
  program.command("sweep").action(() => {
    throw new Error("not built yet");
  });
}
