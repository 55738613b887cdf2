import type { Mechanism } from "../../shared/game/scenario.js";
import { LIMITS } from "../../shared/limits.js";
import { andThen, commit, type Script } from "./script.js";

/** Announces one mechanism for the rest of the run, and reads nothing. */
export function holdForever(mechanism: Mechanism, stage?: string): Script<never> {
  const blocks = [{ mechanism, rounds: LIMITS.rounds, reading: { kind: "nothing" } as const }];
  return andThen(commit({ blocks, stage }), () => holdForever(mechanism, stage));
}
