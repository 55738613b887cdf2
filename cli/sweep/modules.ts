import { readFileSync } from "node:fs";
import { digestOf } from "../../services/sweep/digest.js";
import type { ModuleFile, Modules } from "../../services/sweep/pool/order.js";
import { parseSpec } from "../../shared/strategy/spec.js";
import { modulePath } from "../plugins/load-module.js";
import { specKind } from "../strategies.js";

export function moduleFile(name: string, relativeTo?: string): ModuleFile {
  const path = modulePath(name, relativeTo);
  return { path, digest: digestOf(readFileSync(path)) };
}

/** The plug-in files that these specs name. */
export function modulesOf(specs: readonly string[], relativeTo?: string): Modules {
  const moduleSpecs = specs.filter((spec) => specKind(spec) === "module");
  const names = new Set(moduleSpecs.map((spec) => parseSpec(spec).name));
  return Object.fromEntries([...names].map((name) => [name, moduleFile(name, relativeTo)]));
}
