/** The `--out` folder of a run, a stress test or a suite. A sweep looks after its own. */
import { accessSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../errors.js";
import { writeJson } from "./json-files.js";
import {
  FIGURES_FOLDER,
  FOLDER_FORMAT,
  FOLDER_KINDS,
  MANIFEST_FILE,
  manifestHeadIfOurs,
  manifestPath,
  PAGE_FILE,
  type FolderKind,
} from "./manifest.js";

export interface FolderContents {
  readonly kind: FolderKind;
  /** What it holds besides the manifest and the report. */
  readonly files: readonly string[];
}

/**
 * Throws unless `dir` can be written without loss: it holds earlier output of this kind, which will
 * be replaced, or nothing under the names that this kind writes. It changes nothing.
 */
export function checkFolder(dir: string, { kind, files }: FolderContents): void {
  checkWritable(dir);
  const names = [MANIFEST_FILE, ...files, PAGE_FILE, FIGURES_FOLDER];
  const taken = names.find((name) => existsSync(join(dir, name)));
  if (taken === undefined) return;
  const manifest = manifestHeadIfOurs(dir);
  if (manifest?.kind === kind && manifest.format <= FOLDER_FORMAT) return;
  const problem =
    manifest === null
      ? `already holds ${taken}, which would be overwritten`
      : `holds ${FOLDER_KINDS[manifest.kind]}${manifest.kind === kind ? " from a newer Sextant" : ""}`;
  throw new InputError(`${dir} ${problem}; give --out another folder`);
}

export function claimFolder(dir: string, folder: FolderContents): void {
  checkFolder(dir, folder);
  mkdirSync(dir, { recursive: true });
  writeJson(manifestPath(dir), { format: FOLDER_FORMAT, kind: folder.kind });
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
