import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { SeatedAgentFactory } from "../../services/agent/seat.js";
import type { SeatedPrincipalFactory } from "../../services/principal/seat.js";
import { InputError, messageOf } from "../../shared/errors.js";
import { commandOf, type ParsedSpec } from "../../shared/strategy/spec.js";
import { DEFAULT_TIMEOUTS } from "../../shared/wire/timeouts.js";
import { withLine } from "./guards.js";
import {
  agentFromPlugin,
  principalFromPlugin,
  type AnyAgentPlugin,
  type AnyPrincipalPlugin,
} from "./plugin.js";

/**
 * Gives the path of the file that a spec calls `name`, or throws why there is none. For an `exec:`
 * spec, it is the folder in which the command runs.
 */
export type ModuleFinder = (name: string) => string;

export function modulePath(name: string, relativeTo = "."): string {
  if (commandOf(name) !== undefined) return resolve(relativeTo);
  const path = resolve(relativeTo, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  throw new InputError(`There is no module ${name} (looked for ${path}).`);
}

export async function loadAgentModule(
  spec: ParsedSpec,
  find: ModuleFinder = modulePath,
  timeouts = DEFAULT_TIMEOUTS,
): Promise<SeatedAgentFactory> {
  const path = find(spec.name);
  if (isProgram(spec, path))
    return (await import("./programs.js")).programAgent(spec, path, timeouts);
  return agentFromPlugin(spec, await defaultExport<AnyAgentPlugin>(spec, path), timeouts);
}

export async function loadPrincipalModule(
  spec: ParsedSpec,
  find: ModuleFinder = modulePath,
  timeouts = DEFAULT_TIMEOUTS,
): Promise<SeatedPrincipalFactory> {
  const path = find(spec.name);
  if (isProgram(spec, path))
    return (await import("./programs.js")).programPrincipal(spec, path, timeouts);
  return principalFromPlugin(spec, await defaultExport<AnyPrincipalPlugin>(spec, path));
}

export function isProgram({ name }: ParsedSpec, path = name): boolean {
  return commandOf(name) !== undefined || /\.py$/i.test(path);
}

async function defaultExport<Plugin>({ name }: ParsedSpec, path: string): Promise<Plugin> {
  const exported = await importFile(path).catch((cause: unknown) => {
    const located =
      cause instanceof SyntaxError ? withSyntaxLine(cause, name, path) : withLine(cause, name);
    const problem = messageOf(located).replace(/\s+/g, " ");
    throw new InputError(`${name} does not load: ${problem}`, { cause });
  });
  if (typeof exported.default !== "function") {
    throw new InputError(
      `${name} must export by default a function that returns the player, as in: ` +
        "export default () => ({ … })",
    );
  }
  return exported.default as Plugin;
}

/** A failed import does not say where the syntax is wrong, but `node --check` does. */
function withSyntaxLine(error: SyntaxError, name: string, path: string): unknown {
  const { stderr } = spawnSync(process.execPath, ["--check", path], { encoding: "utf8" });
  if (stderr?.includes(error.message)) error.stack = stderr;
  return withLine(error, name);
}

/** Node imports .mjs as it is. jiti takes the rest: TypeScript, and .js in either module style. */
async function importFile(path: string): Promise<{ default?: unknown }> {
  if (path.endsWith(".mjs")) return (await import(pathToFileURL(path).href)) as object;
  const { createJiti } = await import("jiti");
  const jiti = createJiti(import.meta.url, { fsCache: false });
  return { default: await jiti.import(path, { default: true }) };
}
