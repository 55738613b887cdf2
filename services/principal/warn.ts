import { note, type Script } from "./script.js";

/** Adds a warning to her summary, once. Its result is the number of rounds played. */
export function warn(warning: string): Script<number> {
  return note((summary) => ({
    ...summary,
    warnings: [...new Set([...(summary.warnings ?? []), warning])],
  }));
}
