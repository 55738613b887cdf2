import type { Command } from "commander";

export function addCheckAgent(program: Command): void {
  program.command("check-agent").action(() => {
    throw new Error("not built yet");
  });
}
