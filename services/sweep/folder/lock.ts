/**
 * One writer to a folder. Each contender creates an empty file whose name says who it is, and wins
 * if it then sees no other living one. No file is ever taken over, so there is no race to do so.
 */
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../shared/errors.js";
import { digestOf } from "../../../shared/stored/sweep/manifest.js";
import { writing } from "../../../shared/stored/write-file.js";

const LOCK_FILE = /^\.lock-(\w+)-(\d+)-(\d*)$/;
// Chosen, not tuned.
const TOUCH_MS = 5000;
/** A process on another machine cannot be looked up, so its lock lapses when it goes untouched. */
const LAPSE_MS = 60_000;
const TRIES = 4;
const MOST_PAUSE_MS = 60;

/** Two calls in one process would write the same file, and neither would see a rival. */
const heldHere = new Set<string>();

export class FolderLock {
  private readonly timer: NodeJS.Timeout;

  private constructor(private readonly path: string) {
    heldHere.add(path);
    this.timer = setInterval(() => this.touch(), TOUCH_MS).unref();
  }

  static async take(folder: string): Promise<FolderLock> {
    const own = `.lock-${machine()}-${process.pid}-${startOf(process.pid)}`;
    const path = join(realpathSync(folder), own);
    for (let tries = 1; ; tries++) {
      if (heldHere.has(path)) {
        throw new InputError(`${folder} is in use by another call in this program. Wait for it.`);
      }
      writing(path, () => writeFileSync(path, ""));
      const rival = livingRival(folder, own);
      if (rival === undefined) return new FolderLock(path);
      rmSync(path);
      if (tries === TRIES) throw new InputError(`${folder} is in use by ${rival}`);
      // Two that start together see each other, and both step back.
      await sleep(Math.random() * MOST_PAUSE_MS);
    }
  }

  /** To be called before each write, since a process that was suspended may have lost its lock. */
  check(): void {
    if (existsSync(this.path)) return;
    throw new Error(`The lock ${this.path} is gone, so another sweep may be writing there.`);
  }

  release(): void {
    clearInterval(this.timer);
    heldHere.delete(this.path);
    rmSync(this.path, { force: true });
  }

  private touch(): void {
    // A lock that has gone is reported by the next `check`.
    orBlank(() => utimesSync(this.path, new Date(), new Date()));
  }
}

/** Says who else holds the folder, and clears away the locks of the dead. */
function livingRival(folder: string, own: string): string | undefined {
  for (const file of readdirSync(folder)) {
    const [, where, pid, start] = LOCK_FILE.exec(file) ?? [];
    if (file === own || where === undefined) continue;
    const path = join(folder, file);
    if (where !== machine()) {
      const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (Date.now() - touched < LAPSE_MS) {
        return `a sweep on another machine. If that one has ended, wait a minute or delete ${path}.`;
      }
    } else if (startOf(Number(pid)) === start) {
      return `another sweep (process ${pid}). Wait for it, or choose another folder.`;
    }
    rmSync(path, { force: true });
  }
  return undefined;
}

/** The same for processes that see each other's ids, which those in two containers do not. */
function machine(): string {
  return digestOf(hostname() + orBlank(() => readlinkSync("/proc/self/ns/pid"))).slice(0, 12);
}

/** Null for a dead process. On Linux, its start time, which tells it from a later one of its id. */
function startOf(pid: number): string | null {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return null;
  }
  const status = orBlank(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? null : (fields[19] ?? "");
}

function orBlank<Value>(attempt: () => Value): Value | "" {
  try {
    return attempt();
  } catch {
    return "";
  }
}
