import type { Command } from "commander";

export function addList(program: Command): void {
  program
    .command("list")
    .description("list the built-in principals, agents and examples")
    .action(async () => {
      console.log((await import("../print/catalogue.js")).catalogue());
    });
}
