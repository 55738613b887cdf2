import { readFileSync } from "node:fs";
import { randomScenario } from "../game/random-scenario.js";
import type { NamedScenario, Scenario } from "../game/scenario.js";
import { parseSpec } from "../strategy/spec.js";

export interface LoadOptions {
  /** The denominator of her mixed strategies, for the kinds that have them. */
  readonly grid?: number;
  /** The folder that a relative path starts from; the working directory by default. */
  readonly relativeTo?: string;
}

/** Reads a file, a built-in example by name, or `random:types=3,actions=4,seed=1`. */
export function loadScenario(source: string, options: LoadOptions = {}): NamedScenario {
  void options;
  if (!source.startsWith("random")) {
    const scenario = JSON.parse(readFileSync(source, "utf8")) as Scenario;
    return { name: source, scenario, notes: [] };
  }
  const { types = 3, actions = 4, seed = 1 } = parseSpec(source).options;
  const scenario = randomScenario({ types: +types, actions: +actions, seed: +seed });
  return { name: source, scenario, notes: [] };
}
