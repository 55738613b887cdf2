/** What a plug-in module exports by default: a function that makes a fresh player for each run. */
import { playByRound, type RoundAgent } from "../../services/agent/round-agent.js";
import type { Scenario } from "../../shared/game/scenario.js";
import { createRandom } from "../../shared/math/random.js";
import type { PrincipalSetup } from "../../shared/protocol/messages.js";
import type { Agent, Principal } from "../../shared/protocol/parties.js";
import type { AgentFactory, PrincipalFactory } from "../../shared/strategy/strategy.js";
import { parseNumber } from "../../shared/numbers.js";
import { parseSpec } from "../../shared/strategy/spec.js";
import { callsInto, guardAgent, guardPrincipal, guardRoundAgent, has } from "./guards.js";

/** The options of a spec such as `./mine.mjs:rate=0.1`: numbers where they are, or else text. */
export type PluginOptions = Readonly<Record<string, number | string | undefined>>;

export interface AgentPluginContext {
  readonly scenario: Scenario;
  readonly horizon: number;
  readonly options: PluginOptions;
  /** Uniform draws from [0, 1) that follow from the run's seed, so that the run repeats. */
  readonly random: () => number;
  /** By [type][principal action]: his expected reward when he replies best. */
  readonly values: readonly (readonly number[])[];
  /** A fresh copy of the announced principal, to look ahead with. */
  readonly buildPrincipal: () => Principal;
}

export interface PrincipalPluginContext extends Omit<PrincipalSetup, "scenario"> {
  readonly options: PluginOptions;
}

export type AgentPlugin = (context: AgentPluginContext) => RoundAgent | Agent;
export type PrincipalPlugin = (context: PrincipalPluginContext) => Principal;

function optionsOf(spec: string): PluginOptions {
  const given = Object.entries(parseSpec(spec).options);
  return Object.fromEntries(given.map(([key, text]) => [key, parseNumber(text) ?? text]));
}

export function agentFromPlugin(spec: string, plugin: AgentPlugin): AgentFactory {
  const call = callsInto(parseSpec(spec).name);
  return ({ game, scenario, horizon, seed, buildPrincipal }) => {
    // Copies, so that a plug-in that changes what it is given cannot change the game.
    const context = {
      scenario: structuredClone(scenario),
      values: game.profiles.map((profile) => [...profile.agentValues]),
      horizon,
      options: optionsOf(spec),
      random: createRandom(seed),
      buildPrincipal,
    };
    const player = call("its function", () => plugin(context));
    if (has(player, "plan")) return guardAgent(player as Agent, call);
    if (has(player, "report"))
      return playByRound(game, guardRoundAgent(player as RoundAgent, call));
    throw new Error("its function must return an object with a report() or a plan() method");
  };
}

export function principalFromPlugin(spec: string, plugin: PrincipalPlugin): PrincipalFactory {
  const call = callsInto(parseSpec(spec).name);
  return {
    spec,
    anytime: false,
    create(setup) {
      const context = { ...structuredClone(setup), options: optionsOf(spec) };
      const player = call("its function", () => plugin(context));
      return guardPrincipal(player, call);
    },
  };
}
