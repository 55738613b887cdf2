/** What programs and folders from release 1 rely on. A failure here is a broken promise. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it, onTestFinished } from "vitest";
import { program } from "../cli/program.js";
import { AGENTS } from "../services/agent/registry.js";
import { PRINCIPALS } from "../services/principal/registry.js";
import { writeReport } from "../services/report/write-report.js";
import { PACKAGE_ROOT } from "../shared/package-info.js";
import { play } from "./support/runs.js";
import { servicesOn } from "./support/services.js";
import { scratchFolder, sextant } from "./support/sextant.js";
import { testRedis } from "./support/sweeps.js";

const RELEASE = join(PACKAGE_ROOT, "test/fixtures/release-1");
const stored = (path) => JSON.parse(readFileSync(join(RELEASE, path), "utf8"));

function copyOfRelease() {
  const folder = scratchFolder();
  cpSync(RELEASE, folder, { recursive: true });
  return folder;
}

/** Such as `curve[].round: number`. A null has only its path, as has what a verdict may make null. */
function keysOf(value, path = "") {
  if (value === null || /\.(breaksAt|holdsUpTo)$/.test(path)) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => keysOf(item, `${path}[]`))];
  if (typeof value !== "object") return [path, `${path}: ${typeof value}`];
  return [path, ...Object.keys(value).flatMap((key) => keysOf(value[key], `${path}.${key}`))];
}

function expectKeysOf(old, { stdout, stderr }) {
  expect(stdout, stderr).not.toBe("");
  const now = new Set(keysOf(JSON.parse(stdout)));
  expect([...new Set(keysOf(old))].filter((key) => !now.has(key))).toEqual([]);
}

describe("a folder from release 1", () => {
  it.each([
    ["run", Math.round(stored("run/result.json").regret).toLocaleString("en-US")],
    ["stress", stored("stress/stress.json").conclusions[0]],
    ["sweep", "22 runs still to play"],
  ])("opens as a report: %s", async (kind, words) => {
    const folder = join(copyOfRelease(), kind);
    expect(readFileSync(await writeReport(folder), "utf8")).toContain(words);
    expect(readdirSync(join(folder, "figures")).length).toBeGreaterThan(1);
  });

  it("has a scenario that solves to its stored value", async () => {
    const { optimalValue } = await play({ scenario: join(RELEASE, "run/scenario.json") });
    expect(optimalValue).toBeCloseTo(stored("run/result.json").optimalValue, 9);
  });

  it("resumes a half-finished sweep of every example, and keeps its runs and columns", async () => {
    const cwd = copyOfRelease();
    const lines = (path) => readFileSync(join(cwd, path), "utf8").split("\n").slice(0, -1);
    const before = lines("sweep/results.jsonl");
    const args = ["sweep", "sweep.yaml", "--out", "sweep", "--workers", "1"];
    const { code, stderr } = await sextant(args, { cwd });
    expect(code, stderr).toBe(0);
    expect(lines("sweep/results.jsonl")).toHaveLength(44);
    expect(lines("sweep/results.jsonl").slice(0, 22)).toEqual(before);
    expect(lines("sweep/summary.csv")[0].startsWith(lines("summary-columns.txt")[0])).toBe(true);
  });

  it("has nothing left to play where null names an offer, a good or a plug-in's option", async () => {
    const cwd = join(copyOfRelease(), "nulls");
    const { code, stderr } = await sextant(["sweep", "sweep.yaml", "--out", "sweep"], { cwd });
    expect(code, stderr).toBe(0);
    expect(stderr).toContain("already holds 1 run, with 0 runs left");
  });
});

describe("a program for release 1", () => {
  it("finds every flag", () => {
    for (const [name, flags] of Object.entries(stored("flags.json"))) {
      const { options } = program().commands.find((command) => command.name() === name);
      expect(
        options.map(({ long }) => long),
        name,
      ).toEqual(expect.arrayContaining(flags));
    }
  });

  it("finds every principal and agent, with every option", () => {
    for (const [role, registry] of Object.entries({ principals: PRINCIPALS, agents: AGENTS })) {
      for (const [name, keys] of Object.entries(stored("options.json")[role])) {
        const { options } = registry.find((entry) => entry.name === name);
        expect(Object.keys(options), name).toEqual(expect.arrayContaining(keys));
      }
    }
  });

  it.each([
    ["solve.json", "solve freelancers"],
    ["run/result.json", "run --principal practical:delay=0 --rounds 2e4"],
    ["check-agent.json", "check-agent myopic"],
    [
      "stress/stress.json",
      "stress hidden-effort --seeds 2 --rounds 1e4 --gammas 0.9 --delays 0 --slacks 0",
    ],
  ])("finds every key of %s", async (file, command) => {
    expectKeysOf(stored(file), await sextant([...command.split(" "), "--json"]));
  });

  it("compiles against the library's types, and runs", () => {
    const cwd = copyOfRelease();
    const paths = { "sextant-sim": [join(PACKAGE_ROOT, "lib/index.ts")] };
    const typeRoots = [join(PACKAGE_ROOT, "node_modules/@types")];
    const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, paths };
    const files = ["program.ts", "plugins/bluffer.ts", "plugins/try-then-keep.ts"];
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    const roots = files.map((file) => join(cwd, file));
    const compiled = ts.createProgram(roots, { ...options, typeRoots, types: ["node"] });
    const problems = roots.flatMap((root) =>
      compiled.getSemanticDiagnostics(compiled.getSourceFile(root)),
    );
    expect(problems.map(({ messageText }) => messageText)).toEqual([]);

    compiled.emit(compiled.getSourceFile(roots[0]));
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(PACKAGE_ROOT, join(cwd, "node_modules/sextant-sim"));
    execFileSync(process.execPath, ["program.js"], { cwd });
  });

  it("plays its plug-ins as before", async () => {
    const plugin = (spec) => join(RELEASE, "plugins", spec);
    const lies = async (agent, rounds) =>
      (await play({ scenario: "freelancers", principal: "oracle", agent, rounds })).deviations
        .rounds;
    expect(await lies(plugin("sulker.mjs:floor=-1000"), 300)).toBe(0);
    expect(await lies(plugin("sulker.mjs:floor=1"), 300)).toBeGreaterThan(0);
    expect(await lies(plugin("bluffer.ts"), 1e9)).toBeGreaterThan(1e8);
    const principal = plugin("try-then-keep.ts:trial=2000");
    const agent = "lookahead:gamma=0.5";
    const { regret } = await play({ scenario: "hidden-effort", principal, agent, rounds: 1e9 });
    expect(regret).toBeCloseTo(2000 * 5);
  });

  it("serves its Python agent, who passes the check", async () => {
    const { url } = await testRedis();
    const services = servicesOn(url);
    onTestFinished(services.stop);
    await services.python("old", join(RELEASE, "python/myopic_agent.py"));
    const { code, stdout } = await sextant(["check-agent", "remote:name=old", "--redis", url]);
    expect(code, stdout).toBe(0);
  });

  it("speaks a protocol that has only grown, on the wire and as JSON", () => {
    const config = JSON.stringify({ version: "v2", breaking: { use: ["WIRE_JSON"] } });
    const args = ["breaking", ".", "--against", join(RELEASE, "proto"), "--config", config];
    const buf = join(PACKAGE_ROOT, "node_modules/.bin/buf");
    expect(execFileSync(buf, args, { cwd: join(PACKAGE_ROOT, "proto"), encoding: "utf8" })).toBe(
      "",
    );
  });
});
