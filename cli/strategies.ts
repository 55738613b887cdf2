/** Turns the specs that a user typed into strategies that run in this process. */
import { builtInAgent } from "../services/agent/registry.js";
import { builtInPrincipal } from "../services/principal/registry.js";
import { InputError } from "../shared/errors.js";
import type { AgentFactory, PrincipalFactory } from "../shared/strategy/strategy.js";
import { parseSpec } from "../shared/strategy/spec.js";
import { loadAgentModule, loadPrincipalModule, type ModuleFinder } from "./plugins/load-module.js";

/** A module spec runs code, so it may come from a command line or a file, but never from a message. */
export function specKind(spec: string): "built-in" | "module" | "remote" {
  const { name } = parseSpec(spec);
  if (name === "remote") return "remote";
  return /[\\/]|\.[cm]?[jt]s$/i.test(name) ? "module" : "built-in";
}

function isModule(spec: string): boolean {
  const kind = specKind(spec);
  if (kind === "remote") {
    throw new InputError(
      `"${spec}" is a service, which only a command with --redis URL can reach.`,
    );
  }
  return kind === "module";
}

export async function localPrincipal(spec: string, find?: ModuleFinder): Promise<PrincipalFactory> {
  return isModule(spec) ? loadPrincipalModule(spec, find) : builtInPrincipal(spec);
}

export async function localAgent(spec: string, find?: ModuleFinder): Promise<AgentFactory> {
  return isModule(spec) ? loadAgentModule(spec, find) : builtInAgent(spec);
}
