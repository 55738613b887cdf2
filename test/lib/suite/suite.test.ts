import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { InputError, suite } from "../../../lib/index.js";
import { playSuite } from "../../../lib/suite/suite.js";
import { TRACKS } from "../../../shared/stored/suite/findings.js";
import { readSuite } from "../../../shared/stored/suite/suite-folder.js";
import { UNSUPERVISED } from "../../../shared/supervisor.js";
import { servicesOn } from "../../support/services.js";
import { scratchFolder, sextant } from "../../support/sextant.js";
import { tinySet } from "../../support/suites.js";
import { testRedis } from "../../support/sweeps.js";

const SET = tinySet();
const BASIC_EVERYWHERE = {
  ...SET,
  tasks: TRACKS.map((track) => ({ ...SET.tasks[0], track, seeds: [1] })),
};

async function score(options, set = SET) {
  return playSuite({ workers: 1, ...options }, UNSUPERVISED, set);
}

const logOf = (out) => readFileSync(join(out, "runs.jsonl"), "utf8").split(/(?<=\n)/);

function moduleWith(source, folder = scratchFolder()) {
  writeFileSync(join(folder, "mine.mjs"), source);
  return join(folder, "mine.mjs");
}

const offering = (action) => `export default () => ({ choose: () => ${action}, update() {} });`;

describe("the suite", () => {
  it("scores alike on one worker, on two and over Redis", async () => {
    const principals = ["ucb"];
    const { findings } = await score({ principals });
    expect(findings.tracks.basic.score).toBeGreaterThan(0);
    expect((await score({ principals, workers: 2 })).findings).toEqual(findings);
    expect((await score({ principals, workers: 2, redis: true })).findings).toEqual(findings);
  });

  it("resumes in the middle of a search, after a torn line, with the same scores", async () => {
    const options = { principals: ["ucb"], out: scratchFolder() };
    const { findings } = await score(options);
    const lines = logOf(options.out);
    const cut = lines.findLastIndex((line) => line.includes("excerpt")) - 3;
    expect(lines.slice(0, cut).join()).toContain("excerpt");
    writeFileSync(join(options.out, "runs.jsonl"), lines.slice(0, cut).join(""));
    appendFileSync(join(options.out, "runs.jsonl"), '{"key":"torn');

    expect((await score(options)).findings).toEqual(findings);
    expect(logOf(options.out).toSorted()).toEqual(lines.toSorted());
  });

  it("plays an edited module anew, and keeps the other principals in the folder", async () => {
    const [out, home] = [scratchFolder(), scratchFolder()];
    const mine = moduleWith(offering(0), home);
    const first = await score({ principals: [mine, "uniform", "uniform:"], out }, BASIC_EVERYWHERE);
    expect(first.findings.tracks).toBeUndefined();
    moduleWith(offering(1), home);
    const { findings } = await score({ principals: [mine], out }, BASIC_EVERYWHERE);
    const regrets = ({ principals }) => principals[0].tasks[0].regrets;
    expect(regrets(findings)).not.toEqual(regrets(first.findings));
    expect(readSuite(out).principals).toEqual([
      findings.principals[0],
      first.findings.principals[1],
    ]);
  });

  it("uses no stored run of a service once its name stands for another principal", async () => {
    const [out, redis] = [scratchFolder(), await testRedis()];
    const services = servicesOn(redis.url);
    onTestFinished(services.stop);
    const basicOf = async (spec) => {
      const { child, ended } = await services.serve("principal", "far", "--principal", spec);
      const options = { principals: ["remote:name=far"], redis: redis.url, workers: 2, out };
      const { findings } = await score(options, BASIC_EVERYWHERE);
      child.kill("SIGTERM");
      await ended;
      return findings.tracks.basic;
    };
    expect(await basicOf("uniform")).toMatchObject({ score: 0, complete: true });
    expect((await basicOf("ucb:batch=1")).score).toBeGreaterThan(0);
  });

  it("marks only the track in which she crashes, and gives a command for each run", async () => {
    const mine = moduleWith(`export default ({ types, builtIn }) => {
      if (types === 6) throw new Error("too many types");
      return builtIn("pooling");
    };`);
    const [{ tracks, failures }] = (await score({ principals: [mine] })).findings.principals;
    expect(TRACKS.filter((track) => !tracks[track].complete)).toEqual(["scale"]);
    expect(tracks.scale).toEqual({ score: 0, low: 0, high: 0, complete: false });
    expect(failures).toHaveLength(3);
    const again = await sextant(failures[0].command.split(" ").slice(1));
    expect(again.stderr).toContain("too many types");
  });

  it("changes nothing in a folder of another set, or of someone else", async () => {
    const [other, strangers] = [scratchFolder(), scratchFolder()];
    const manifest = '{"format":1,"kind":"suite","set":"full","version":1,"digest":"abc"}';
    writeFileSync(join(other, "manifest.json"), manifest);
    writeFileSync(join(strangers, "scores.csv"), "mine");
    await expect(score({ out: other })).rejects.toThrow("holds the full set of suite 1 (abc)");
    await expect(score({ out: strangers })).rejects.toThrow("already holds scores.csv");
    expect([other, strangers].map((dir) => readdirSync(dir))).toEqual([
      ["manifest.json"],
      ["scores.csv"],
    ]);
  });

  it.each([
    [{ principal: "practicle" }, 'Did you mean "practical"?'],
    [{ principal: () => ({}) }, "must be a spec"],
    [{ quik: true }, 'Did you mean "quick"?'],
    [{ quick: "no" }, "quick must be true or false"],
    [{ principal: "remote:name=far" }, "--redis"],
  ])("refuses bad input (%#)", async (options, problem) => {
    const error = await suite(options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(problem);
  });
});

it("sextant suite prints the library's findings, and a table of them in Markdown", async () => {
  const out = scratchFolder();
  const args = ["suite", "--quick", "--principal", "uniform", "--out", out];
  const findings = await suite({ principal: "uniform", quick: true, out, workers: 1 });
  expect(findings.tracks.basic).toEqual({ score: 0, low: 0, high: 0, complete: true });
  expect(JSON.parse((await sextant([...args, "--json"])).stdout)).toEqual(findings);
  const { stdout, code } = await sextant([...args, "--markdown"]);
  expect(code).toBe(0);
  expect(stdout).toContain("| `uniform` | 0.00 | 0.00 |");
  expect(stdout).toContain(`quick set, digest ${findings.digest}`);
});
