/** The folder that `suite --out` writes: a manifest, a log of the runs played, and the scores. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../errors.js";
import { checkFormat, parseJson, readStored } from "../json-files.js";
import { checkFolderFormat, manifestPath } from "../manifest.js";
import type { FolderContents } from "../out-folder.js";
import { storedExcerpt } from "../run/stored-shapes.js";
import { wholeLines } from "../sweep/read-results.js";
import {
  storedSuite,
  SUITE_FORMAT,
  suiteName,
  type SuiteFindings,
  type SuiteName,
} from "./findings.js";

export const SUITE_FILES = {
  findings: "suite.json",
  runs: "runs.jsonl",
  csv: "scores.csv",
  latex: "scores.tex",
  markdown: "scores.md",
  matrix: "matrix.csv",
};

export const SUITE_FOLDER: FolderContents = { kind: "suite", files: Object.values(SUITE_FILES) };

/** As much of a result as scores and searches read. */
const loggedResult = z.object({
  regret: z.number(),
  agentValues: z
    .array(z.object({ gamma: z.number(), value: z.number() }))
    .readonly()
    .optional(),
  excerpt: storedExcerpt.loose().optional(),
});

const loggedRun = z.object({ key: z.string(), result: loggedResult });

export type LoggedResult = z.infer<typeof loggedResult>;

/** Drops the rest of a result. */
export const asLogged = (result: object): LoggedResult => loggedResult.parse(result);

export function readSuiteName(dir: string): SuiteName {
  checkFolderFormat(dir);
  return readStored(manifestPath(dir), suiteName);
}

export const hasFindings = (dir: string): boolean => existsSync(join(dir, SUITE_FILES.findings));

export function readSuite(dir: string): SuiteFindings {
  const path = join(dir, SUITE_FILES.findings);
  checkFolderFormat(dir);
  if (!hasFindings(dir)) {
    throw new InputError(`${dir} has no scores yet; run the command that began it again`);
  }
  checkFormat(path, SUITE_FORMAT);
  return readStored(path, storedSuite);
}

/** The results by key, and where the last whole line ends. A damaged line is a run to play again. */
export function readRunLog(dir: string): { results: Map<string, LoggedResult>; end: number } {
  const results = new Map<string, LoggedResult>();
  let end = 0;
  for (const { text, start, length } of wholeLines(join(dir, SUITE_FILES.runs))) {
    const { data } = loggedRun.safeParse(parseJson(text));
    if (data) results.set(data.key, data.result);
    end = start + length;
  }
  return { results, end };
}
