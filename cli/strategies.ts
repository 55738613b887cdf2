/** Turns the specs that a user typed into strategies that run in this process. */
import { builtInAgent } from "../services/agent/registry.js";
import { builtInPrincipal } from "../services/principal/registry.js";
import type { AgentFactory, PrincipalFactory } from "../shared/strategy/strategy.js";
import { parseSpec } from "../shared/strategy/spec.js";
import { loadAgentModule, loadPrincipalModule } from "./plugins/load-module.js";

/** A module spec runs code, so it may come from a command line or a file, but never from a message. */
export function specKind(spec: string): "built-in" | "module" | "remote" {
  const { name } = parseSpec(spec);
  if (name === "remote") return "remote";
  return /[\\/]|\.[cm]?[jt]s$/i.test(name) ? "module" : "built-in";
}

export async function localPrincipal(spec: string): Promise<PrincipalFactory> {
  return specKind(spec) === "module" ? loadPrincipalModule(spec) : builtInPrincipal(spec);
}

export async function localAgent(spec: string): Promise<AgentFactory> {
  return specKind(spec) === "module" ? loadAgentModule(spec) : builtInAgent(spec);
}
