/** The folder that `run --out` writes. docs/reports.md lists its files. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Mechanism, Scenario } from "../../shared/game/scenario.js";
import { RESULT_FORMAT, type RunRecord, type RunRequest } from "../../shared/protocol/run.js";
import { loadScenario } from "../../shared/scenario/load-scenario.js";
import { checkFormat, damaged, MANIFEST_FILE, readStored, writeJson } from "./files.js";
import { checkFolder, claimFolder, type FolderKind } from "./out-folder.js";
import {
  storedDetails,
  storedResult,
  type StoredDetails,
  type StoredResult,
} from "./run/stored-shapes.js";

export interface StoredRun {
  readonly scenario: Scenario;
  readonly result: StoredResult;
  readonly details: StoredDetails;
}

const RESULT_FILE = "result.json";
const DETAILS_FILE = "details.json";
const SCENARIO_FILE = "scenario.json";
const FOLDER: FolderKind = {
  kind: "run",
  format: 1,
  files: [RESULT_FILE, DETAILS_FILE, SCENARIO_FILE],
};

/** Call it before playing, so that no run is lost to a folder that cannot take it. */
export function checkRunFolder(dir: string): void {
  checkFolder(dir, FOLDER);
}

export function saveRun(dir: string, request: RunRequest, { result, details }: RunRecord): void {
  claimFolder(dir, FOLDER);
  // The result goes first and returns last, so that a save cut short never mixes two runs.
  rmSync(join(dir, RESULT_FILE), { force: true });
  writeJson(join(dir, SCENARIO_FILE), { kind: "general", ...request.scenario.scenario });
  writeJson(join(dir, DETAILS_FILE), details);
  writeJson(join(dir, RESULT_FILE), result);
}

export function readRun(dir: string): StoredRun {
  checkFormat(join(dir, MANIFEST_FILE), FOLDER.format);
  checkFormat(join(dir, RESULT_FILE), RESULT_FORMAT);
  const result = readStored(join(dir, RESULT_FILE), storedResult);
  const details = readStored(join(dir, DETAILS_FILE), storedDetails);
  const { scenario } = loadScenario(join(dir, SCENARIO_FILE));
  const fits = (menu: Mechanism): boolean =>
    menu.length === scenario.types.length &&
    menu.every((row) => row.length === scenario.principalActions.length);
  if (!fits(details.optimalMenu) || !fits(details.learnedMenu)) {
    throw damaged(join(dir, DETAILS_FILE), `its menus do not fit ${SCENARIO_FILE}`);
  }
  return { scenario, result, details };
}
