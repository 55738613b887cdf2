import { realpathSync } from "node:fs";
import { basename, dirname } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { NumberedRun, Outcome } from "../../services/sweep/backlog.js";
import { readSweepFile, type SweepFile } from "../../services/sweep/file/read-sweep-file.js";
import { MANIFEST_FORMAT, type Manifest } from "../../services/sweep/folder/manifest.js";
import { SweepFolder } from "../../services/sweep/folder/sweep-folder.js";
import { Grid } from "../../services/sweep/grid.js";
import { digestsOf, type Modules } from "../../services/sweep/pool/order.js";
import { VERSION } from "../../shared/package-info.js";
import { counted } from "../print/numbers.js";
import { printable } from "../print/table.js";
import { stopOnSignal } from "../remote/stop-on-signal.js";
import { specChecker } from "./check-specs.js";
import { playWork, sharedRedis, type Work } from "./engine.js";
import type { EngineOptions } from "./flags.js";
import { modulesOf } from "./modules.js";
import { printFailures, printSummary } from "./print-summary.js";
import { runCommand } from "./reproduce.js";

/** From this many runs on, the summary takes long enough to be worth announcing. */
const MANY_RUNS = 20_000;

export interface SweepOptions extends EngineOptions {
  readonly out: string;
}

const note = (text: string): void => console.error(`note: ${printable(text)}`);
const runs = (count: number): string => counted(count, "run");

/** `sextant sweep`: plays what the folder lacks, then summarises all that it holds. */
export async function sweep(path: string, options: SweepOptions): Promise<void> {
  collectGarbageEarly();
  const base = dirname(path);
  const file = readSweepFile(path, specChecker(base, sharedRedis(options) !== undefined));
  file.notes.forEach(note);
  const modules = modulesOf([...file.axes.principals, ...file.axes.agents], base);
  const folder = await SweepFolder.open(options.out, manifestOf(path, file, modules));
  try {
    const work = missingWork(file, folder, modules);
    noteStored(folder, work);
    await stopOnSignal((signal) =>
      playWork(work, options, signal).catch((error) => {
        // After Ctrl-C the process ends before any outer clause can run.
        folder.close();
        if (folder.storedRuns > 0) {
          note(`${folder.path} holds ${runs(folder.storedRuns)}. The same command plays the rest.`);
        }
        throw error;
      }),
    );
    await summarise(folder);
  } finally {
    folder.close();
  }
  if (folder.failedRuns === 0) return;
  printFailures(folder.path, base);
  throw new Error(`${runs(folder.failedRuns)} failed. The same command tries only those again.`);
}

/**
 * This process makes garbage for hours and keeps little. Left alone, V8 lets the heap grow to four
 * times what is alive, and takes all cells for long-lived because the report keeps the first ones.
 */
function collectGarbageEarly(): void {
  setFlagsFromString("--heap-growing-percent=30");
  setFlagsFromString("--no-allocation-site-pretenuring");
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

function missingWork({ axes, scenarios }: SweepFile, folder: SweepFolder, modules: Modules): Work {
  const grid = new Grid(axes);
  let doneBefore = 0;
  for (let index = 0; index < grid.runs; index++) {
    if (folder.has(grid.runAt(index))) doneBefore += 1;
  }
  function* missing(): Generator<NumberedRun> {
    for (let index = 0; index < grid.runs; index++) {
      const run = grid.runAt(index);
      if (!folder.has(run))
        yield { index, request: { ...run, scenario: scenarios.get(run.scenario) } };
    }
  }
  const record = ({ index }: NumberedRun, outcome: Outcome): void => {
    if ("result" in outcome) return folder.addResult(outcome.result);
    const run = grid.runAt(index);
    const denominator = scenarios.gridOf(run.scenario);
    const command = runCommand(run, denominator === undefined ? [] : ["--grid", `${denominator}`]);
    folder.addFailure({ ...run, error: outcome.error, command });
  };
  return {
    runs: missing(),
    total: grid.runs,
    doneBefore,
    modules,
    record,
    folder: realpathSync(folder.path),
  };
}

function noteStored(folder: SweepFolder, { doneBefore = 0, total }: Work): void {
  const { path, manifest, storedRuns } = folder;
  if (doneBefore > 0)
    note(`${path} already holds ${runs(doneBefore)}, with ${runs(total - doneBefore)} left.`);
  if (storedRuns > doneBefore) {
    note(
      `${path} keeps, and summarises, ${runs(storedRuns - doneBefore)} that the file no longer lists.`,
    );
  }
  if (manifest.sextant !== VERSION && doneBefore < total) {
    note(`${path} was begun by Sextant ${manifest.sextant}, which may play differently.`);
  }
}

async function summarise(folder: SweepFolder): Promise<void> {
  if (folder.storedRuns >= MANY_RUNS) console.error(`Summarising ${runs(folder.storedRuns)}…`);
  folder.writeSummary();
  const { writeReport } = await import("../report/write-report.js");
  printSummary(folder, await writeReport(folder.path));
}
