import { lookUp, type AgentFactory, type AgentStrategy } from "../../shared/strategy/strategy.js";
import { adversary } from "./strategies/adversary.js";
import { imitator } from "./strategies/imitator.js";
import { lookahead } from "./strategies/lookahead.js";
import { myopic } from "./strategies/myopic.js";
import { noRegret } from "./strategies/no-regret.js";
import { quantal } from "./strategies/quantal.js";
import { random } from "./strategies/random.js";

export const AGENTS: readonly AgentStrategy[] = [
  myopic,
  lookahead,
  imitator,
  adversary,
  quantal,
  noRegret,
  random,
];

export function builtInAgent(spec: string): AgentFactory {
  const { strategy, options } = lookUp("agent", AGENTS, spec);
  return (context) => strategy.create(context, options);
}
