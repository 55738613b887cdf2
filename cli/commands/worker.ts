import type { Command } from "commander";
import { sharedRedisFlag } from "../remote/flags.js";
import { workersFlag } from "../sweep/flags.js";
import type { WorkerOptions } from "../sweep/worker.js";

export function addWorker(program: Command): void {
  program
    .command("worker")
    .description("play runs for the sweeps on a Redis, until stopped")
    .addOption(sharedRedisFlag())
    .addOption(workersFlag(1))
    .option("--module <file...>", "plug-ins that sweeps may play here; no other code is loaded")
    .action(async (options: WorkerOptions) => {
      const { worker } = await import("../sweep/worker.js");
      await worker(options);
    });
}
