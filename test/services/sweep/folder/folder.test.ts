import {
  appendFileSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { FolderLock } from "../../../../services/sweep/folder/lock.js";
import { uncertifiedWarning } from "../../../../shared/game/uncertified.js";
import { readSweep } from "../../../../shared/stored/sweep/summaries.js";
import { SweepFolder } from "../../../../services/sweep/folder/sweep-folder.js";
import { Grid } from "../../../../shared/stored/sweep/grid.js";
import { play } from "../../../support/runs.js";
import { scratchFolder } from "../../../support/sextant.js";

const SAMPLE = await play({ rounds: 10 });
const AXES = {
  scenarios: ["a.yaml"],
  principals: ["uniform"],
  agents: ["myopic", "./b.mjs"],
  rounds: [10],
  seeds: 3,
};
const DIGESTS = { scenarios: { "a.yaml": "1" }, modules: { "./b.mjs": "1" } };

/** Stores made-up results, whose regret is minus the seed, for the missing runs. Says how many. */
async function fill(path, { axes, digests, only = () => true, result } = {}) {
  const manifest = { format: 1, kind: "sweep", sextant: "0.1.0", name: "s.yaml" };
  Object.assign(manifest, { axes: { ...AXES, ...axes }, digests: { ...DIGESTS, ...digests } });
  const folder = await SweepFolder.open(path, manifest);
  const grid = new Grid(manifest.axes);
  const runs = Array.from({ length: grid.runs }, (_, index) => grid.runAt(index));
  const missing = runs.filter((run) => only(run) && !folder.has(run)).reverse();
  for (const run of missing) folder.addResult({ ...SAMPLE, ...run, regret: -run.seed, ...result });
  folder.writeSummary();
  folder.close();
  return missing.length;
}

async function filled(options) {
  const path = scratchFolder();
  await fill(path, options);
  return path;
}

const contents = (path) =>
  readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]);

async function expectRefusal(path, options, message) {
  const before = contents(path);
  await expect(fill(path, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
  expect(contents(path)).toEqual(before);
}

describe("a folder", () => {
  test("summarises each cell in the grid's order, whatever the order of arrival", async () => {
    const cells = [...readSweep(await filled()).cells()];
    expect(cells.map(({ agent }) => agent)).toEqual(AXES.agents);
    expect(cells[0]).toMatchObject({
      runs: 3,
      regret: { mean: -2, sd: 1, min: -3 },
      foundShare: null,
    });
    expect(cells[0].curve.at(-1)).toMatchObject({ round: 10, mean: SAMPLE.regret });
  });

  test("says how much of a cell was found, and how much was approximate", async () => {
    const path = scratchFolder();
    const resultOf = (status, error, approximateRounds) => ({
      estimate: { status, error, rounds: 1, directions: [] },
      optimality: { exactRounds: 0, approximateRounds, tolerance: 0, largestBound: 1 },
    });
    await fill(path, { only: ({ seed }) => seed === 1, result: resultOf("failed", null, 6) });
    await fill(path, { result: resultOf("found", 0.5, 0) });
    const [cell] = readSweep(path).cells();
    expect(cell).toMatchObject({ foundShare: 2 / 3, estimateError: { median: 0.5 } });
    expect(cell.approximateShare).toBeCloseTo(0.2, 12);
  });

  test("says of a cell that its benchmark is not certified", async () => {
    const [sound, flagged] = [await filled(), scratchFolder()];
    await fill(flagged, { result: { warnings: [uncertifiedWarning(1, 2)] } });
    const flags = [sound, flagged].map((path) => [...readSweep(path).cells()][0].uncertified);
    expect(flags).toEqual([false, true]);
    const lastColumn = (path) =>
      readFileSync(join(path, "summary.csv"), "utf8").match(/[^,\n]+(?=\n)/g);
    expect(lastColumn(sound)).toEqual(["uncertified", "0", "0"]);
    expect(lastColumn(flagged)).toEqual(["uncertified", "1", "1"]);
  });

  test("takes a grown sweep, and keeps everything when the sweep shrinks", async () => {
    const path = await filled();
    expect(await fill(path, { axes: { seeds: 4, rounds: [5, 10] } })).toBe(10);
    const grown = contents(path);
    expect(
      await fill(path, { axes: { seeds: 1, agents: ["myopic"] }, digests: { modules: {} } }),
    ).toBe(0);
    expect(contents(path)).toEqual(grown);
  });

  test("refuses another sweep, an edited scenario and an edited plug-in", async () => {
    const path = await filled();
    await expectRefusal(
      path,
      { axes: { agents: ["myopic", "random"] } },
      /holds another sweep.*\.\/b\.mjs/,
    );
    await expectRefusal(
      path,
      { digests: { scenarios: { "a.yaml": "2" } } },
      /^a\.yaml has changed/,
    );
    await expectRefusal(
      path,
      { digests: { modules: { "./b.mjs": "2" } } },
      /^\.\/b\.mjs has changed/,
    );
  });

  test("lets a plug-in that stored nothing be mended or replaced", async () => {
    const only = ({ agent }) => agent === "myopic";
    expect(await fill(await filled({ only }), { digests: { modules: { "./b.mjs": "2" } } })).toBe(
      3,
    );
    expect(await fill(await filled({ only }), { axes: { agents: ["myopic", "random"] } })).toBe(3);
  });

  test.each([
    ["results.jsonl", "mine\n", /not from a sweep/],
    ["summary.csv", "mine\n", /not from a sweep/],
    ["manifest.json", '{"format":1,"kind":"stress"}', /not the manifest of a sweep/],
    ["manifest.json", '{"format":2,"kind":"sweep"}', /newer Sextant/],
    ["manifest.json", '{"format":1,"kind":"sweep"}', /damaged/],
  ])("is refused if its %s holds %j", async (name, text, message) => {
    const path = scratchFolder();
    writeFileSync(join(path, name), text);
    await expectRefusal(path, {}, message);
  });

  test("loses only the torn line, wherever a crash cuts a long one", async () => {
    const result = { warnings: ["é".repeat(200_000)] };
    const path = await filled({ result });
    const whole = readFileSync(join(path, "results.jsonl"));
    for (const cut of [1, 2, 300_001]) {
      writeFileSync(join(path, "results.jsonl"), whole.subarray(0, -cut));
      expect(readSweep(path)).toMatchObject({ storedRuns: 5, plannedRuns: 6 });
      expect(await fill(path, { result })).toBe(1);
      expect(readFileSync(join(path, "results.jsonl")).equals(whole)).toBe(true);
    }
  });

  test.each([
    ["is damaged", (line) => `{"form\n${line}`],
    ["repeats an earlier run", (line) => line],
    ["is a run of another sweep", (line) => line.replace('"seed":3', '"seed":9')],
    ["has format 2", (line) => line.replace('"format":1', '"format":2')],
  ])("names a line that %s, and deletes nothing", async (problem, spoil) => {
    const path = await filled();
    const [line] = readFileSync(join(path, "results.jsonl"), "utf8").split("\n");
    appendFileSync(join(path, "results.jsonl"), `${spoil(line)}\n`);
    await expectRefusal(path, {}, `line 7 ${problem}`);
  });

  test("writes names to its CSV as text, and negative numbers as numbers", async () => {
    const path = await filled({ axes: { scenarios: ["=1+1", 'a,"b";=c'], agents: ["myopic"] } });
    const [header, first, second] = readFileSync(join(path, "summary.csv"), "utf8").split("\n");
    expect(header).toMatch(
      /^scenario,principal,agent,rounds,runs,optimal_value,regret_mean,regret_sd,/,
    );
    expect(first).toMatch(/^"'=1\+1","uniform","myopic",10,3,[\d.]+,-2,1,/);
    expect(second).toMatch(/^"a,""b"";=c",/);
  });
});

describe("a folder's lock", () => {
  /** Leaves behind a lock like this process's own, with its name changed. */
  async function leftLock(rename) {
    const path = scratchFolder();
    const lock = await FolderLock.take(path);
    const [name] = readdirSync(path);
    renameSync(join(path, name), join(path, rename(name)));
    lock.release();
    return { path, file: join(path, rename(name)) };
  }

  test("from another machine holds until it has gone untouched for a minute", async () => {
    const { path, file } = await leftLock((name) => name.replace(/-\w+-/, "-elsewhere-"));
    await expect(FolderLock.take(path)).rejects.toThrow("on another machine");
    utimesSync(file, 0, Date.now() / 1000 - 61);
    (await FolderLock.take(path)).release();
    expect(readdirSync(path)).toEqual([]);
  });

  test("does not hold for a later process with the same id", async () => {
    const { path } = await leftLock((name) => name.replace(/\d*$/, "1"));
    (await FolderLock.take(path)).release();
    expect(readdirSync(path)).toEqual([]);
  });

  test("holds against a second call in the same process, until it is released", async () => {
    const path = scratchFolder();
    const lock = await FolderLock.take(path);
    await expect(FolderLock.take(relative(".", path))).rejects.toThrow("in use by another call");
    lock.check();
    lock.release();
    (await FolderLock.take(path)).release();
  });

  test("that was taken away stops its holder", async () => {
    const path = scratchFolder();
    const lock = await FolderLock.take(path);
    lock.check();
    rmSync(join(path, readdirSync(path)[0]));
    expect(() => lock.check()).toThrow("is gone");
    lock.release();
  });
});
