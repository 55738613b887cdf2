/** The folder that `stress --out` writes. */
import { join } from "node:path";
import {
  STRESS_FILE,
  STRESS_FORMAT,
  type StressFindings,
} from "../../services/sweep/stress/findings.js";
import { checkFormat, MANIFEST_FILE, readStored, writeJson } from "./files.js";
import { checkFolder, claimFolder, type FolderKind } from "./out-folder.js";
import { storedFindings, type StoredFindings } from "./stress/stored-shapes.js";

const FOLDER: FolderKind = { kind: "stress", format: 1, files: [STRESS_FILE] };

/** Call it before playing, so that no stress test is lost to a folder that cannot take it. */
export function checkStressFolder(dir: string): void {
  checkFolder(dir, FOLDER);
}

export function saveStress(dir: string, findings: StressFindings): void {
  claimFolder(dir, FOLDER);
  writeJson(join(dir, STRESS_FILE), findings);
}

export function readStress(dir: string): StoredFindings {
  checkFormat(join(dir, MANIFEST_FILE), FOLDER.format);
  checkFormat(join(dir, STRESS_FILE), STRESS_FORMAT);
  return readStored(join(dir, STRESS_FILE), storedFindings);
}
