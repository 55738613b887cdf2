/** What a plug-in module exports by default: a function that makes a fresh player for each run. */
import type { RoundAgent } from "../../services/agent/round-agent.js";
import type { Scenario } from "../../shared/game/scenario.js";
import { createRandom } from "../../shared/math/random.js";
import type { PrincipalSetup } from "../../shared/protocol/messages.js";
import type { Agent, Principal } from "../../shared/protocol/parties.js";
import type { AgentFactory, PrincipalFactory } from "../../shared/strategy/strategy.js";
import { playByRound } from "../../services/agent/round-agent.js";
import { parseNumber } from "../../shared/numbers.js";
import { parseSpec } from "../../shared/strategy/spec.js";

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

function has<Method extends string>(
  player: unknown,
  method: Method,
): player is Record<Method, () => unknown> {
  return typeof (player as Partial<Record<Method, unknown>> | null)?.[method] === "function";
}

export function agentFromPlugin(spec: string, plugin: AgentPlugin): AgentFactory {
  const options = optionsOf(spec);
  return ({ game, scenario, horizon, seed, buildPrincipal }) => {
    // Copies, so that a plug-in that changes what it is given cannot change the game.
    const player = plugin({
      scenario: structuredClone(scenario),
      values: game.profiles.map((profile) => [...profile.agentValues]),
      horizon,
      options,
      random: createRandom(seed),
      buildPrincipal,
    });
    if (has(player, "plan")) return player as Agent;
    if (has(player, "report")) return playByRound(game, player as RoundAgent);
    throw new Error("its function must return an object with a report() or a plan() method");
  };
}

export function principalFromPlugin(spec: string, plugin: PrincipalPlugin): PrincipalFactory {
  const options = optionsOf(spec);
  return {
    spec,
    anytime: false,
    create(setup) {
      const player = plugin({ ...structuredClone(setup), options });
      if (has(player, "commit") && has(player, "observe")) return player;
      throw new Error("its function must return an object with commit() and observe() methods");
    },
  };
}
