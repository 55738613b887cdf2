/** The folder that `stress --out` writes. */
import { join } from "node:path";
import { checkFormat, readStored, writeJson } from "../json-files.js";
import { checkFolderFormat } from "../manifest.js";
import { checkFolder, claimFolder, type FolderContents } from "../out-folder.js";
import {
  storedFindings,
  STRESS_FORMAT,
  type StoredFindings,
  type StressFindings,
} from "./findings.js";

const STRESS_FILE = "stress.json";
const FOLDER: FolderContents = { kind: "stress", files: [STRESS_FILE] };

/** Call it before playing, so that no stress test is lost to a folder that cannot take it. */
export function checkStressFolder(dir: string): void {
  checkFolder(dir, FOLDER);
}

export function saveStress(dir: string, findings: StressFindings): void {
  claimFolder(dir, FOLDER);
  writeJson(join(dir, STRESS_FILE), findings);
}

export function readStress(dir: string): StoredFindings {
  checkFolderFormat(dir);
  checkFormat(join(dir, STRESS_FILE), STRESS_FORMAT);
  return readStored(join(dir, STRESS_FILE), storedFindings);
}
