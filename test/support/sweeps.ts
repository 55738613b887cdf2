import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withEngine } from "../../lib/sweep/batches.js";
import { PACKAGE_ROOT } from "../../shared/package-info.js";
import { UNSUPERVISED } from "../../shared/supervisor.js";
import { atTestEnd } from "./endings.js";
import { startRedis, until } from "./redis.js";
import { casePath, withoutTiming } from "./runs.js";
import { scratchFolder, startSextant } from "./sextant.js";

export const pluginPath = (name) => join(PACKAGE_ROOT, "test/fixtures/sweep", name);

/** 24 quick runs. The first six are the myopic agent's, so some are stored before any is held. */
const SWEEP = {
  scenarios: ["market.json", "random:types=2,actions=3,seed=4"],
  principals: ["uniform"],
  agents: ["myopic", "./gated.mjs"],
  rounds: [20, 50],
  seeds: 3,
};

const linesOf = (path) =>
  existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1) : [];

/** A folder with a sweep file, its scenario and its plug-ins. Commands run from elsewhere. */
export function sweepProject(changes = {}) {
  const folder = scratchFolder();
  const file = join(folder, "sweep.json");
  const out = join(folder, "out");
  const rewrite = (more) => writeFileSync(file, JSON.stringify({ ...SWEEP, ...changes, ...more }));
  rewrite({});
  copyFileSync(casePath("generic-3x4"), join(folder, "market.json"));
  for (const name of ["gated.mjs", "unruly.mjs"])
    copyFileSync(pluginPath(name), join(folder, name));
  const start = (flags = [], env = {}, options = {}) =>
    startSextant(["sweep", file, "--out", out, ...flags], {
      env: { ...process.env, ...env },
      ...options,
    });
  const lines = (name = "results.jsonl") => linesOf(join(out, name));
  return {
    folder,
    file,
    out,
    rewrite,
    start,
    lines,
    run: (flags, env) => start(flags, env).ended,
    /** All that must not depend on how the sweep was played. A repeated line stays repeated. */
    stored: () => ({
      results: lines()
        .map((line) => JSON.stringify(withoutTiming(JSON.parse(line))))
        .sort(),
      summary: lines("summary.csv"),
    }),
  };
}

/** Holds gated.mjs in every process that is given `env`, until it is opened. */
export function closedGate() {
  const path = join(scratchFolder(), "gate");
  writeFileSync(path, "");
  const held = () => linesOf(`${path}.held`).map(Number);
  return {
    env: { GATE: path },
    held,
    /** Resolves to the id of a process that is held. */
    reached: () => until(() => held()[0]),
    open: () => rmSync(path),
  };
}

export async function testRedis(options) {
  const redis = await startRedis(options);
  atTestEnd(redis.stop);
  return redis;
}

/** A worker in an empty folder, with its own copy of gated.mjs. */
export function startWorker(url, env = {}, flags = ["--module", pluginPath("gated.mjs")]) {
  const options = { cwd: scratchFolder(), env: { ...process.env, ...env } };
  return startSextant(["worker", "--redis", url, "--workers", "1", ...flags], options);
}

/** An orphan that has ended stays listed until something collects it, so its state is read. */
export function isRunning(pid) {
  const { stdout } = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" });
  return /^\s*[^Z\s]/.test(stdout);
}

/** One batch, on an engine of its own. */
export function playRuns(requests, options) {
  const specs = requests.flatMap(({ principal, agent }) => [principal, agent]);
  return withEngine({ specs, options, supervisor: UNSUPERVISED }, (play) => play(requests));
}
