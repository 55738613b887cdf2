/** Sextant as a library. Everything exported here is kept working in later releases. */
import { InputError } from "../shared/errors.js";
import type { NamedScenario } from "../shared/game/scenario.js";
import { isObject } from "../shared/input/place.js";
import { LIMITS } from "../shared/limits.js";
import type { RunResult } from "../shared/protocol/run.js";
import { loadScenario } from "../shared/scenario/load-scenario.js";
import { parseScenario } from "../shared/scenario/parse-scenario.js";
import { parseNamed } from "../shared/strategy/options.js";
import { suggest } from "../shared/suggest.js";
import { RUN_DEFAULTS } from "./defaults.js";
import { playLocally } from "./play-embedded.js";
import {
  agentFromPlugin,
  principalFromPlugin,
  type AgentPlugin,
  type PrincipalPlugin,
} from "./plugins/plugin.js";
import { solutionOf, type Solution } from "./solve/solution.js";
import { localAgent, localPrincipal } from "./strategies.js";

export type { RoundAgent } from "../services/agent/round-agent.js";
export type { Mechanism, Scenario } from "../shared/game/scenario.js";
export type { Commitment, Feedback, Plan, Turn } from "../shared/protocol/messages.js";
export type { Agent, Principal } from "../shared/protocol/parties.js";
export { InputError };
export type { AgentPlugin, PrincipalPlugin, RunResult, Solution };

/** What the command line takes for a scenario, or an object with the content of a scenario file. */
export type ScenarioSource = string | { readonly kind: string; readonly [key: string]: unknown };

/** The defaults are those of `sextant run`. */
export interface Simulation {
  readonly scenario?: ScenarioSource;
  /** A spec such as `paper:confidence=0.05` or `./mine.mjs`, or a plug-in's function itself. */
  readonly principal?: string | PrincipalPlugin;
  readonly agent?: string | AgentPlugin;
  readonly rounds?: number;
  readonly seed?: number;
  /** The denominator of her mixed strategies, for the kinds of scenario that have them. */
  readonly grid?: number;
}

/** What a function or an object is called in results, having no spec or file. */
const UNNAMED = "custom";

/** Plays one run in this process, and resolves to what `sextant run --json` prints. */
export async function simulate(simulation: Simulation = {}): Promise<RunResult> {
  checkKeys("simulate", simulation, [...Object.keys(RUN_DEFAULTS), "grid"]);
  const {
    scenario = RUN_DEFAULTS.scenario,
    principal = RUN_DEFAULTS.principal,
    agent = RUN_DEFAULTS.agent,
    rounds = RUN_DEFAULTS.rounds,
    seed = RUN_DEFAULTS.seed,
    grid,
  } = simulation;
  const request = {
    scenario: scenarioFrom(scenario, grid),
    principal: typeof principal === "string" ? principal : UNNAMED,
    agent: typeof agent === "string" ? agent : UNNAMED,
    rounds: parseNamed("rounds", String(rounds), { min: 1, max: LIMITS.rounds, whole: true }),
    seed: parseNamed("seed", String(seed), { min: 0, whole: true }),
  };
  const players = {
    principal:
      typeof principal === "string"
        ? await localPrincipal(principal)
        : principalFromPlugin(UNNAMED, principal),
    agent: typeof agent === "string" ? await localAgent(agent) : agentFromPlugin(UNNAMED, agent),
  };
  return (await playLocally(request, players)).result;
}

/** The optimal menu, as `sextant solve --json` prints it. */
export function solve(scenario: ScenarioSource, options: Pick<Simulation, "grid"> = {}): Solution {
  checkKeys("solve", options, ["grid"]);
  return solutionOf(scenarioFrom(scenario, options.grid));
}

/** Without a compiler, a misspelt key would silently give the default. */
function checkKeys(caller: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options)) {
    throw new InputError(`${caller}() takes its options as an object: { ${known.join(", ")} }.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new InputError(`${caller}() has no option "${unknown}". ${suggest(unknown, known)}`);
}

function scenarioFrom(source: ScenarioSource, grid: number | undefined): NamedScenario {
  if (grid !== undefined) parseNamed("grid", String(grid), { min: 1, whole: true });
  if (typeof source === "string") return loadScenario(source, { grid });
  const { scenario, notes } = parseScenario(JSON.stringify(source) ?? "", "scenario", grid);
  return { name: UNNAMED, scenario, notes };
}
