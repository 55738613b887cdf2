/** Reading and writing the files of an output folder, with errors that name the file. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { replaceFile } from "../../services/sweep/folder/files.js";
import { InputError, messageOf } from "../../shared/errors.js";

export const MANIFEST_FILE = "manifest.json";
export const PAGE_FILE = "report.html";
export const FIGURES_FOLDER = "figures";

const manifest = z.object({ format: z.number(), kind: z.enum(["run", "stress", "sweep"]) });
export type Manifest = z.infer<typeof manifest>;

export function writeJson(path: string, value: object): void {
  replaceFile(path, [JSON.stringify(value), "\n"]);
}

export function readStored<T>(path: string, shape: z.ZodType<T>): T {
  const parsed = shape.safeParse(readJson(path));
  if (parsed.success) return parsed.data;
  const { path: field, message } = parsed.error.issues[0];
  throw damaged(path, field.length > 0 ? `${field.join(".")}: ${message}` : message);
}

export function readManifest(dir: string): Manifest {
  return readStored(join(dir, MANIFEST_FILE), manifest);
}

/** Call it before `readStored`: a newer file may have any shape, and is not damaged. */
export function checkFormat(path: string, known: number): void {
  const { format } = readStored(path, z.object({ format: z.number() }));
  if (format <= known) return;
  throw new InputError(
    `${path} has format ${format}, and this Sextant reads up to ${known}; upgrade Sextant`,
  );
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
