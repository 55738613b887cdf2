import { analyseGame } from "../../../shared/game/game.js";
import type { Scenario } from "../../../shared/game/scenario.js";
import { sum } from "../../../shared/math/vector.js";
import { withoutRounding } from "../rounding.js";

/** Regret per round of two fixed menus against a myopic agent, computed exactly. */
interface Baselines {
  readonly uniform: number;
  /** Of her best action, offered to every type. No single row does better. */
  readonly singleOffer: number;
}

export function baselinesOf(scenario: Scenario, optimalValue: number): Baselines {
  const { profiles } = analyseGame(scenario);
  const values = scenario.principalActions.map((_, action) =>
    sum(profiles.map((profile, type) => scenario.prior[type] * profile.principalValues[action])),
  );
  const regretOf = (value: number): number =>
    withoutRounding(optimalValue - value, 1, optimalValue);
  return {
    uniform: regretOf(sum(values) / values.length),
    singleOffer: regretOf(Math.max(...values)),
  };
}
