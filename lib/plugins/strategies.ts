/** Turns the specs that a user typed into strategies that run in this process. */
import { builtInAgent } from "../../services/agent/registry.js";
import type { SeatedAgentFactory } from "../../services/agent/seat.js";
import { builtInPrincipal } from "../../services/principal/registry.js";
import type { SeatedPrincipalFactory } from "../../services/principal/seat.js";
import { InputError } from "../../shared/errors.js";
import { parseSpec, type ParsedSpec } from "../../shared/strategy/spec.js";
import type { Timeouts } from "../../shared/wire/timeouts.js";
import { loadAgentModule, loadPrincipalModule, type ModuleFinder } from "./load-module.js";

function localSpec(given: string | ParsedSpec): ParsedSpec {
  const spec = parseSpec(given);
  if (spec.kind !== "remote") return spec;
  throw new InputError(
    `"${spec.text}" is a service, which only a command with --redis URL can reach.`,
  );
}

export async function localPrincipal(
  given: string | ParsedSpec,
  find?: ModuleFinder,
  timeouts?: Timeouts,
): Promise<SeatedPrincipalFactory> {
  const spec = localSpec(given);
  return spec.kind === "module"
    ? loadPrincipalModule(spec, find, timeouts)
    : builtInPrincipal(spec);
}

export async function localAgent(
  given: string | ParsedSpec,
  find?: ModuleFinder,
  timeouts?: Timeouts,
): Promise<SeatedAgentFactory> {
  const spec = localSpec(given);
  return spec.kind === "module" ? loadAgentModule(spec, find, timeouts) : builtInAgent(spec);
}
