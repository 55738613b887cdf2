import { solveBenchmark } from "../../shared/game/benchmark.js";
import { analyseGame } from "../../shared/game/game.js";
import { randomScenario } from "../../shared/game/random-scenario.js";
import { dot, times } from "../../shared/math/vector.js";

/** Whether a menu beats every single row, and she would do better still if she saw the type. */
function needsScreening(scenario) {
  const game = analyseGame(scenario);
  const { value } = solveBenchmark(game);
  const values = game.profiles.map((profile) => profile.principalValues);
  const expected = (byType) => dot(scenario.prior, values.map(byType));
  const pooled = times(values[0].length, (action) => expected((hers) => hers[action]));
  const informed = expected((hers) => Math.max(...hers));
  return Math.max(...pooled) + 1e-6 < value && value < informed - 1e-6;
}

/** The first `count` such random scenarios from `firstSeed` on, each with its seed for the run. */
export function screeningScenarios(types, actions, count, firstSeed = 1) {
  const found = [];
  for (let seed = firstSeed; found.length < count; seed++) {
    const scenario = randomScenario({ types, actions, seed });
    if (needsScreening(scenario)) found.push({ scenario, seed });
  }
  return found;
}
