import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { scoreOf } from "../../../lib/suite/score.js";
import { frozenSet, SETS_FOLDER } from "../../../lib/suite/sets.js";
import { AGENTS } from "../../../services/agent/registry.js";
import { analyseGame } from "../../../shared/game/game.js";
import { TRACKS } from "../../../shared/stored/suite/findings.js";
import { parseSpec } from "../../../shared/strategy/spec.js";
import { scratchFolder } from "../../support/sextant.js";
import { menuShare } from "../../support/suite-games.js";

// Published scores carry these. A change here is a new version of the suite.
const DIGESTS = { full: "81149ee0f2ccf390", quick: "e0d1c150dc17e39f" };

describe.each(["full", "quick"])("the %s set", (set) => {
  const { name, tasks, scenarios } = frozenSet(set);
  const regretOf = async (task, principal, seed = task.seeds[0]) => {
    const { agent, rounds } = task;
    const run = { scenario: scenarios.get(task.scenario), principal, agent, rounds, seed };
    return (await playEmbedded(run)).result.regret / rounds;
  };

  it("is that of version 1", () => {
    expect(name).toEqual({ set, version: 1, digest: DIGESTS[set] });
  });

  it("has every track, and as many runs in each task, on seeds of its own", () => {
    expect([...new Set(tasks.map(({ track }) => track))]).toEqual(TRACKS);
    const seeds = new Set(tasks.flatMap((task) => task.seeds));
    expect(seeds.size).toBe(tasks.length * tasks[0].seeds.length);
  });

  it("leaves no agent's option to its default", () => {
    for (const spec of tasks.flatMap(({ agent, contest }) => [agent, ...(contest?.rivals ?? [])])) {
      const { name: agent, options } = parseSpec(spec);
      const declared = Object.entries(AGENTS.find((entry) => entry.name === agent).options);
      const left = declared.filter(
        ([key, option]) => option.default !== undefined && !options[key],
      );
      expect(left, spec).toEqual([]);
      if (agent === "imitator") expect(options.rewards).toBeDefined();
    }
  });

  it("has only games in which a menu matters, or persuasion", () => {
    for (const [source, { scenario }] of scenarios) {
      if (source.includes("persuasion")) continue;
      expect(menuShare(analyseGame(scenario)), source).toBeGreaterThanOrEqual(0.15);
    }
  });

  it("scores the uniform menu 0 and the oracle 1 against a myopic agent", async () => {
    for (const task of tasks.filter(({ agent }) => agent === "myopic")) {
      expect(scoreOf(await regretOf(task, "uniform"), task), task.id).toBe(0);
      expect(scoreOf(await regretOf(task, "oracle"), task), task.id).toBe(1);
    }
  });

  it("leaves the uniform menu much regret to avoid, and next to no score, in every task", async () => {
    for (const task of tasks) {
      const myopic = await regretOf({ ...task, agent: "myopic" }, "uniform");
      expect(task.uniform - task.unavoidable, task.id).toBeGreaterThan(myopic / 3);
      expect(scoreOf(await regretOf(task, "uniform"), task), task.id).toBeLessThan(0.05);
    }
  });

  it("has references that its noisy agents still bear out", async () => {
    for (const task of tasks.filter(({ track }) => track === "noise")) {
      expect(await regretOf(task, "uniform"), task.id).toBeCloseTo(task.uniform, 10);
      expect(await regretOf(task, "oracle"), task.id).toBeGreaterThan(task.unavoidable - 1e-10);
    }
  });
});

it("shares no scenario between the two sets", () => {
  const [full, quick] = ["full", "quick"].map((set) =>
    [...frozenSet(set).scenarios.values()].map(({ scenario }) => JSON.stringify(scenario)),
  );
  expect(full.filter((tables) => quick.includes(tables))).toEqual([]);
});

it.each([
  ["quick.jsonl", '"rounds":1000,', '"rounds":1001,'],
  ["quick.jsonl", "rate=0.05", "rate=0.04"],
  ["quick-pricing-1.yaml", "price: ", "price: 1"],
  ["quick-security-1.yaml", "grid: 3", "grid: 2"],
])("refuses to play once %s has been edited", (file, before, after) => {
  const folder = scratchFolder();
  cpSync(SETS_FOLDER, folder, { recursive: true });
  expect(frozenSet("quick", folder).name.digest).toBe(DIGESTS.quick);
  writeFileSync(
    join(folder, file),
    readFileSync(join(folder, file), "utf8").replace(before, after),
  );
  expect(() => frozenSet("quick", folder)).toThrow("is not that of version 1");
});
