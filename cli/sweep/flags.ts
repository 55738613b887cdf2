import type { Command } from "commander";
import { numberFlag } from "../flags.js";

const MOST_WORKERS = 1024;
/** Node's timers overflow after 24 days. */
const MOST_SECONDS = 2e6;

/** Adds the flags of every command that plays many runs. Their values are `EngineOptions`. */
export function withEngineFlags(command: Command): Command {
  const workers =
    "runs at once on this machine; 0 leaves them to `sextant worker` (default: all cores)";
  const timeout = "fail a run that takes longer (default: no limit)";
  return command
    .addOption(numberFlag("--workers <n>", workers, { min: 0, max: MOST_WORKERS, whole: true }))
    .option(
      "--redis [url]",
      "hand out the runs through Redis: a private one, or the one at this URL",
    )
    .addOption(numberFlag("--run-timeout <seconds>", timeout, { above: 0, max: MOST_SECONDS }));
}
