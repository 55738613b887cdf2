import { lookUp, type AgentFactory, type AgentStrategy } from "../../shared/strategy/strategy.js";
import { lookahead } from "./strategies/lookahead.js";
import { myopic } from "./strategies/myopic.js";

export const AGENTS: readonly AgentStrategy[] = [myopic, lookahead];

export function builtInAgent(spec: string): AgentFactory {
  const { strategy, options } = lookUp("agent", AGENTS, spec);
  return (context) => strategy.create(context, options);
}
