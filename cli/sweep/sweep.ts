import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { NumberedRun, Outcome } from "../../services/sweep/backlog.js";
import { readSweepFile, type SweepFile } from "../../services/sweep/file/read-sweep-file.js";
import { MANIFEST_FORMAT, type Manifest } from "../../services/sweep/folder/manifest.js";
import { SweepFolder } from "../../services/sweep/folder/sweep-folder.js";
import { Grid } from "../../services/sweep/grid.js";
import { digestsOf, type Modules } from "../../services/sweep/pool/order.js";
import { counted } from "../print/numbers.js";
import { printable } from "../print/table.js";
import { specChecker } from "./check-specs.js";
import { playWork, sharedRedis } from "./engine.js";
import type { EngineOptions } from "./flags.js";
import { modulesOf } from "./modules.js";
import { printFailures, printSummary } from "./print-summary.js";
import { runCommand } from "./reproduce.js";
import { VERSION } from "./version.js";

export interface SweepOptions extends EngineOptions {
  readonly out: string;
}

const note = (text: string): void => console.error(`note: ${printable(text)}`);

/** `sextant sweep`: plays what the folder lacks, then summarises all that it holds. */
export async function sweep(path: string, options: SweepOptions): Promise<void> {
  const file = readSweepFile(path, specChecker(dirname(path), sharedRedis(options) !== undefined));
  file.notes.forEach(note);
  const modules = modulesOf([...file.axes.principals, ...file.axes.agents], dirname(path));
  const folder = await SweepFolder.open(options.out, manifestOf(path, file, modules));
  try {
    const failed = await playMissing(file, folder, modules, options);
    folder.writeSummary();
    const { writeReport } = await import("../report/write-report.js");
    printSummary(folder, await writeReport(folder.path));
    if (failed === 0) return;
    printFailures(folder.path, dirname(path));
    throw new Error(`${counted(failed, "run")} failed. The same command tries only those again.`);
  } finally {
    folder.close();
  }
}

function manifestOf(path: string, { axes, scenarios }: SweepFile, modules: Modules): Manifest {
  const digests = { scenarios: scenarios.digests(), modules: digestsOf(modules) };
  return {
    format: MANIFEST_FORMAT,
    kind: "sweep",
    sextant: VERSION,
    name: basename(path),
    axes,
    digests,
  };
}

/** Resolves to the number of runs that failed. */
async function playMissing(
  file: SweepFile,
  folder: SweepFolder,
  modules: Modules,
  options: EngineOptions,
): Promise<number> {
  const grid = new Grid(file.axes);
  let doneBefore = 0;
  for (let index = 0; index < grid.runs; index++)
    doneBefore += Number(folder.has(grid.runAt(index)));
  noteStored(folder, doneBefore, grid.runs);

  function* missing(): Generator<NumberedRun> {
    for (let index = 0; index < grid.runs; index++) {
      const run = grid.runAt(index);
      if (folder.has(run)) continue;
      yield { index, request: { ...run, scenario: file.scenarios.get(run.scenario) } };
    }
  }
  let failed = 0;
  const record = ({ index }: NumberedRun, outcome: Outcome): void => {
    if ("result" in outcome) return folder.addResult(outcome.result);
    const run = grid.runAt(index);
    const denominator = file.scenarios.gridOf(run.scenario);
    const command = runCommand(run, denominator === undefined ? [] : ["--grid", `${denominator}`]);
    folder.addFailure({ ...run, error: outcome.error, command });
    failed += 1;
  };
  const work = { runs: missing(), total: grid.runs, doneBefore, modules, record };
  await playWork({ ...work, folder: realpathSync(folder.path) }, options).catch((error) => {
    note(
      `${folder.path} holds ${counted(folder.storedRuns, "run")}. The same command plays the rest.`,
    );
    throw error;
  });
  return failed;
}

function noteStored(
  { path, manifest, storedRuns }: SweepFolder,
  done: number,
  total: number,
): void {
  if (done > 0)
    note(`${path} already holds ${counted(done, "run")} of this sweep's ${counted(total, "run")}.`);
  if (storedRuns > done) {
    note(
      `${path} keeps, and summarises, ${counted(storedRuns - done, "run")} that the file no longer lists.`,
    );
  }
  if (manifest.sextant !== VERSION && done < total) {
    note(
      `${path} was begun by Sextant ${manifest.sextant}, which may play differently from ${VERSION}.`,
    );
  }
}
