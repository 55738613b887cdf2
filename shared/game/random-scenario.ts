import { createRandom } from "../math/random.js";
import { scale, sum, times, type Vector } from "../math/vector.js";
import type { Scenario, Table } from "./scenario.js";

export interface RandomScenarioOptions {
  readonly types: number;
  readonly actions: number;
  readonly seed: number;
}

/**
 * A generic game with two agent actions and two outcomes. She earns 1 from the second outcome;
 * its chances and all his rewards are uniform on [0, 1]. No prior is below 1 / (3 · types).
 * Stored sweeps name these scenarios by their options, so the draws must never change.
 */
export function randomScenario({ types, actions, seed }: RandomScenarioOptions): Scenario {
  const random = createRandom(seed, "scenario", types, actions);
  const names = (prefix: string, count: number): string[] => times(count, (i) => prefix + (i + 1));
  const table = (cell: () => Vector): Table =>
    times(types, () => times(actions, () => times(2, cell)));
  const weights = times(types, () => 0.5 + random());
  return {
    types: names("t", types),
    prior: scale(weights, 1 / sum(weights)),
    principalActions: names("x", actions),
    agentActions: names("a", 2),
    outcomes: names("o", 2),
    outcomeProbabilities: table(() => {
      const success = random();
      return [1 - success, success];
    }),
    principalRewards: table(() => [0, 1]),
    agentRewards: table(() => [random(), random()]),
  };
}
