import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../../shared/errors.js";
import { parseJson } from "../parse-json.js";
import { replaceFile } from "./files.js";

export const MANIFEST_FORMAT = 1;

const names = z.array(z.string()).min(1).readonly();
const digests = z.record(z.string(), z.string()).readonly();

const manifestSchema = z.object({
  format: z.literal(MANIFEST_FORMAT),
  kind: z.literal("sweep"),
  /** The version of Sextant that began the folder. */
  sextant: z.string(),
  /** The sweep file's name, without its folder. */
  name: z.string(),
  /** Every line of results.jsonl is one of these runs. */
  axes: z.object({
    scenarios: names,
    principals: names,
    agents: names,
    rounds: z.array(z.number()).min(1).readonly(),
    seeds: z.int().min(1),
  }),
  /** What the names stood for. A `random:` scenario needs no digest, since its name decides it. */
  digests: z.object({ scenarios: digests, modules: digests }),
});

export type Manifest = z.infer<typeof manifestSchema>;

const pathIn = (folder: string): string => join(folder, "manifest.json");

/** Undefined if the folder has none. */
export function readManifest(folder: string): Manifest | undefined {
  const path = pathIn(folder);
  if (!existsSync(path)) return undefined;
  const stored = parseJson(readFileSync(path, "utf8"));
  if (stored?.kind !== "sweep") {
    throw new InputError(`${path} is not the manifest of a sweep. Choose another folder.`);
  }
  if (typeof stored.format === "number" && stored.format > MANIFEST_FORMAT) {
    throw new InputError(
      `${path} has format ${stored.format}, from a newer Sextant; this one reads up to ` +
        `${MANIFEST_FORMAT}. Upgrade Sextant.`,
    );
  }
  const { data, error } = manifestSchema.safeParse(stored);
  if (data) return data;
  const [{ path: field, message }] = error.issues;
  throw new InputError(`${path} is damaged at ${field.join(".")}: ${message}.`);
}

export function writeManifest(folder: string, manifest: Manifest): void {
  replaceFile(pathIn(folder), [JSON.stringify(manifest, null, 2), "\n"]);
}
