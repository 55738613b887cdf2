import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { digestOf } from "../../services/sweep/digest.js";
import type { ModuleFile, Modules } from "../../services/sweep/pool/order.js";
import { InputError } from "../../shared/errors.js";
import { parseSpec } from "../../shared/strategy/spec.js";
import { specKind } from "../strategies.js";

export function moduleFile(name: string, relativeTo = "."): ModuleFile {
  const path = resolve(relativeTo, name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`There is no module ${name} (looked for ${path}).`);
  }
  return { path, digest: digestOf(readFileSync(path)) };
}

/** The plug-in files that these specs name. */
export function modulesOf(specs: readonly string[], relativeTo?: string): Modules {
  const moduleSpecs = specs.filter((spec) => specKind(spec) === "module");
  const names = new Set(moduleSpecs.map((spec) => parseSpec(spec).name));
  return Object.fromEntries([...names].map((name) => [name, moduleFile(name, relativeTo)]));
}
