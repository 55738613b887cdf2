/** Reading and writing the files of an output folder, with errors that name the file. */
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import type { z } from "zod";
import { InputError, messageOf } from "../../shared/errors.js";

export const MANIFEST_FILE = "manifest.json";
export const PAGE_FILE = "report.html";
export const FIGURES_FOLDER = "figures";

/** A reader sees the old file or the new one, never a part of either. */
export function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new Error(`cannot write ${path}: ${messageOf(error)}`, { cause: error });
  }
}

export function readStored<T>(path: string, shape: z.ZodType<T>): T {
  const parsed = shape.safeParse(readJson(path));
  if (parsed.success) return parsed.data;
  const { path: field, message } = parsed.error.issues[0];
  throw damaged(path, field.length > 0 ? `${field.join(".")}: ${message}` : message);
}

export function damaged(path: string, problem: string): InputError {
  return new InputError(`${path} is damaged (${problem}); run the command that wrote it again`);
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) throw damaged(path, "it is not JSON");
    if ((error as NodeJS.ErrnoException).code === "ENOENT") {
      throw new InputError(`${path} is missing; run the command that wrote its folder again`);
    }
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
}
