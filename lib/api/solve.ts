import { InputError } from "../../shared/errors.js";
import { solutionOf, type Solution } from "../solve/solution.js";
import { checkKeys, numberArgument, scenarioFrom, type ScenarioSource } from "./arguments.js";

export interface SolveOptions {
  /** The denominator of her mixed strategies, for the kinds of scenario that have them. */
  readonly grid?: number;
  /** A built-in agent who neither learns nor looks ahead, for the best fixed menu against him. */
  readonly agent?: string;
  /** The most different offers in `bestDeterministicMenu`; any number by default. */
  readonly tiers?: number;
}

/** The optimal menu, as `sextant solve --json` prints it. */
export function solve(scenario: ScenarioSource, options: SolveOptions = {}): Solution {
  checkKeys("solve", options, ["grid", "agent", "tiers"]);
  const tiers =
    options.tiers === undefined
      ? undefined
      : numberArgument("tiers", options.tiers, { min: 1, whole: true });
  if (options.agent !== undefined && typeof options.agent !== "string") {
    throw new InputError(
      'agent must be the spec of a built-in agent, such as "tremble:rate=0.05".',
    );
  }
  return solutionOf(scenarioFrom(scenario, options.grid), { agent: options.agent, tiers });
}
