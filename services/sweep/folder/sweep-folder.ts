import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../../shared/errors.js";
import type { RunResult } from "../../../shared/protocol/run.js";
import { PAGE_FILE } from "../../../shared/stored/manifest.js";
import { failuresPath, type Failure } from "../../../shared/stored/sweep/failures.js";
import { runInWords, Grid, type RunName } from "../../../shared/stored/sweep/grid.js";
import {
  readManifest,
  writeManifest,
  type Manifest,
} from "../../../shared/stored/sweep/manifest.js";
import { resultsPath } from "../../../shared/stored/sweep/read-results.js";
import { ResultIndex } from "../../../shared/stored/sweep/result-index.js";
import { summarise, type CellSummary } from "../../../shared/stored/sweep/summaries.js";
import { mixedServices, type Services } from "../same-services.js";
import { LineLog } from "./line-log.js";
import { FolderLock } from "./lock.js";
import { reconcile } from "./reconcile.js";
import { summaryPath, writeSummary } from "./summary-csv.js";

/** A sweep's folder, locked for writing. results.jsonl alone decides which runs are done. */
export class SweepFolder {
  manifest: Manifest;
  /** Since it was opened. Earlier failures are forgotten, because their runs are tried again. */
  failedRuns = 0;
  private readonly index: ResultIndex;
  private readonly results: LineLog;
  private readonly failures: LineLog;
  private closed = false;

  /** Nothing in the folder changes unless it is found to be this sweep's. */
  private constructor(
    readonly path: string,
    wanted: Manifest,
    private readonly lock: FolderLock,
  ) {
    const stored = readManifest(path);
    if (!stored) refuseStrangers(path);
    this.manifest = stored
      ? { ...reconcile(path, stored, wanted), services: stored.services }
      : wanted;
    this.index = new ResultIndex(path, new Grid(this.manifest.axes));
    lock.check();
    writeManifest(path, this.manifest);
    this.results = new LineLog(resultsPath(path), this.index.end);
    this.failures = new LineLog(failuresPath(path), 0);
  }

  static async open(path: string, wanted: Manifest): Promise<SweepFolder> {
    makeFolder(path);
    const lock = await FolderLock.take(path);
    try {
      return new SweepFolder(path, wanted, lock);
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  get storedRuns(): number {
    return this.index.count;
  }

  has(run: RunName): boolean {
    return this.index.has(this.indexOf(run));
  }

  addResult(result: RunResult, services?: Services): void {
    this.lock.check();
    if (services) this.noteServices(services);
    if (!this.has(result)) this.index.add(this.indexOf(result), this.results.append(result));
  }

  addFailure(failure: Failure): void {
    this.lock.check();
    this.failures.append(failure);
    this.failedRuns += 1;
  }

  cells(): Generator<CellSummary> {
    return summarise(this.index);
  }

  writeSummary(): void {
    this.lock.check();
    writeSummary(this.path, this.cells());
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    try {
      this.results.close();
      this.failures.close();
    } finally {
      this.lock.release();
    }
  }

  /** Builds are left out, as a later Sextant may finish a folder. */
  private noteServices(services: Services): void {
    const stored = this.manifest.services ?? {};
    for (const [service, { plays }] of Object.entries(services)) {
      if (Object.hasOwn(stored, service) && stored[service] !== plays) {
        const advice = "Serve the first again, or choose another folder with --out.";
        throw mixedServices(
          service,
          { plays: stored[service], build: "" },
          { plays, build: "" },
          advice,
        );
      }
      if (Object.hasOwn(stored, service)) continue;
      this.manifest = {
        ...this.manifest,
        services: { ...this.manifest.services, [service]: plays },
      };
      writeManifest(this.path, this.manifest);
    }
  }

  private indexOf(run: RunName): number {
    const index = this.index.grid.indexOf(run);
    if (index === undefined) throw new Error(`This sweep has no run ${runInWords(run)}.`);
    return index;
  }
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    const isFile = existsSync(path) && !statSync(path).isDirectory();
    const problem = isFile ? "it is a file" : messageOf(cause);
    throw new InputError(`Cannot use ${path} as a folder: ${problem}.`, { cause });
  }
}

/** Without a manifest, files of the names that a sweep writes are someone else's. */
function refuseStrangers(folder: string): void {
  const written = [resultsPath, summaryPath, failuresPath].map((pathIn) => pathIn(folder));
  const found = [...written, join(folder, PAGE_FILE)].find((path) => existsSync(path));
  if (found === undefined) return;
  throw new InputError(
    `${found} is not from a sweep: no manifest is beside it. Choose another folder.`,
  );
}
