import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../../shared/errors.js";
import { parseSpec } from "../../shared/strategy/spec.js";
import type { AgentFactory, PrincipalFactory } from "../../shared/strategy/strategy.js";
import { withLine } from "./guards.js";
import {
  agentFromPlugin,
  principalFromPlugin,
  type AgentPlugin,
  type PrincipalPlugin,
} from "./plugin.js";

export async function loadAgentModule(spec: string): Promise<AgentFactory> {
  return agentFromPlugin(spec, await defaultExport<AgentPlugin>(spec));
}

export async function loadPrincipalModule(spec: string): Promise<PrincipalFactory> {
  return principalFromPlugin(spec, await defaultExport<PrincipalPlugin>(spec));
}

async function defaultExport<Plugin>(spec: string): Promise<Plugin> {
  const { name } = parseSpec(spec);
  const path = resolve(name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`There is no module ${name} (looked for ${path}).`);
  }
  const exported = await importFile(path).catch((cause: unknown) => {
    const located =
      cause instanceof SyntaxError ? withSyntaxLine(cause, name) : withLine(cause, name);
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
function withSyntaxLine(error: SyntaxError, file: string): unknown {
  const { stderr } = spawnSync(process.execPath, ["--check", resolve(file)], { encoding: "utf8" });
  if (stderr?.includes(error.message)) error.stack = stderr;
  return withLine(error, file);
}

/** Node imports .mjs as it is. jiti takes the rest: TypeScript, and .js in either module style. */
async function importFile(path: string): Promise<{ default?: unknown }> {
  if (path.endsWith(".mjs")) return (await import(pathToFileURL(path).href)) as object;
  const { createJiti } = await import("jiti");
  const jiti = createJiti(import.meta.url, { fsCache: false });
  return { default: await jiti.import(path, { default: true }) };
}
