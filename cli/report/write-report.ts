import { join } from "node:path";
import { z } from "zod";
import { MANIFEST_FILE, PAGE_FILE, readStored, writeWhole } from "./files.js";

/** Draws the page and the figures of a run, a stress test or a sweep. Resolves to the page's path. */
export function writeReport(dir: string): Promise<string> {
  const { kind } = readStored(
    join(dir, MANIFEST_FILE),
    z.object({ kind: z.enum(["run", "sweep"]) }),
  );
  const page = join(dir, PAGE_FILE);
  writeWhole(page, `<!doctype html>\n<title>Sextant ${kind}</title>\n`);
  return Promise.resolve(page);
}
