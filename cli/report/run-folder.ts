/** The folder that `run --out` writes. docs/reports.md lists its files. */
import { accessSync, constants, existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { z } from "zod";
import { InputError } from "../../shared/errors.js";
import type { RunRecord, RunRequest } from "../../shared/protocol/run.js";
import { FIGURES_FOLDER, MANIFEST_FILE, PAGE_FILE, readStored, writeWhole } from "./files.js";

const RUN_FOLDER_FORMAT = 1;
const RESULT_FILE = "result.json";
const DETAILS_FILE = "details.json";
const SCENARIO_FILE = "scenario.json";
const OWN_NAMES = [
  MANIFEST_FILE,
  RESULT_FILE,
  DETAILS_FILE,
  SCENARIO_FILE,
  PAGE_FILE,
  FIGURES_FOLDER,
];

/**
 * Throws unless a run can be saved in `dir` without loss: it holds an earlier run, which will be
 * replaced, or nothing under the names that a run writes. It changes nothing, so call it before playing.
 */
export function checkRunFolder(dir: string): void {
  checkWritable(dir);
  const taken = OWN_NAMES.find((name) => existsSync(join(dir, name)));
  if (taken === undefined) return;
  const manifest = manifestIfOurs(dir);
  if (manifest?.kind === "run" && manifest.format <= RUN_FOLDER_FORMAT) return;
  const holds =
    manifest === null
      ? `already has a ${taken} that is not from a run`
      : manifest.kind === "run"
        ? "holds a run from a newer Sextant"
        : "holds a sweep or a stress test";
  throw new InputError(`${dir} ${holds}; give --out another folder`);
}

export function saveRun(dir: string, request: RunRequest, { result, details }: RunRecord): void {
  checkRunFolder(dir);
  mkdirSync(dir, { recursive: true });
  const save = (name: string, value: object): void =>
    writeWhole(join(dir, name), `${JSON.stringify(value)}\n`);
  save(MANIFEST_FILE, { format: RUN_FOLDER_FORMAT, kind: "run" });
  // The result goes first and returns last, so that a save cut short never mixes two runs.
  rmSync(join(dir, RESULT_FILE), { force: true });
  save(SCENARIO_FILE, { kind: "general", ...request.scenario.scenario });
  save(DETAILS_FILE, details);
  save(RESULT_FILE, result);
}

function checkWritable(dir: string): void {
  if (dir === "") throw new InputError("--out needs the name of a folder");
  let nearest = resolve(dir);
  while (!existsSync(nearest)) nearest = dirname(nearest);
  if (!statSync(nearest).isDirectory()) {
    throw new InputError(`${nearest} is a file; give --out a folder`);
  }
  try {
    accessSync(nearest, constants.W_OK);
  } catch {
    throw new InputError(`${nearest} is not writable; give --out another folder`);
  }
}

function manifestIfOurs(dir: string): { format: number; kind: string } | null {
  try {
    const shape = z.object({ format: z.number(), kind: z.enum(["run", "sweep"]) });
    return readStored(join(dir, MANIFEST_FILE), shape);
  } catch {
    return null;
  }
}
