import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { playWithRemotes } from "../../../lib/run/play-with-remotes.js";
import { playerPool } from "../../../lib/sweep/engine.js";
import { moduleFile } from "../../../lib/sweep/modules.js";
import { ConnectionPool } from "../../../shared/redis/pool.js";
import { PLAYERS, pythonFile, twins, unnamed } from "../../support/players.js";
import { startRedis } from "../../support/redis.js";
import { play, requestFor } from "../../support/runs.js";
import { brokenAgent, servicesOn } from "../../support/services.js";
import { scratchFolder, sextant } from "../../support/sextant.js";
import { sweepProject } from "../../support/sweeps.js";

const scenario = "random:types=3,actions=4,seed=5";

describe("a Python player who is served on Redis", () => {
  let redis, services, pool;
  beforeAll(async () => {
    redis = await startRedis();
    services = servicesOn(redis.url);
    pool = new ConnectionPool(redis.url);
  });
  afterAll(async () => {
    services.stop();
    pool.close();
    await redis.stop();
  });
  const overRedis = async (run) => (await playWithRemotes(requestFor(run), pool)).result;

  it("plays live as the module does in this process", async () => {
    const [python, module] = twins("agent", "Moody");
    await services.serve("agent", "moody", "--agent", python);
    const run = { scenario, principal: "practical:delay=3", rounds: 100 };
    const served = await overRedis({ ...run, agent: "remote:name=moody" });
    expect(unnamed(served)).toEqual(unnamed(await play({ ...run, agent: module })));
  });

  it("is forked by a look-ahead who was never given her code", async () => {
    const [python, module] = twins("principal", "Shifter");
    await services.serve("principal", "shifter", "--principal", python);
    const run = { scenario, agent: "lookahead:gamma=0.9,budget=1e5", rounds: 12 };
    const served = await overRedis({ ...run, principal: "remote:name=shifter" });
    expect(unnamed(served)).toEqual(unnamed(await play({ ...run, principal: module })));
    expect(served.deviations.rounds).toBeGreaterThan(0);
    expect(served.optimality.exactRounds).toBe(12);
  });

  it("is loaded once as a principal, and forgets a run that fails or is abandoned", async () => {
    const principal = pythonFile(`import gc, weakref, sextant
with open(__file__ + ".loads", "a") as file: file.write("x")
alive = weakref.WeakSet()
class Mine(sextant.Principal):
    def __init__(self): alive.add(self)
    def choose(self): return 0 if self.horizon > 1 else 99
    def update(self, seen): pass
    def summary(self):
        gc.collect()
        return sextant.Summary([f"{len(alive)} alive"])`);
    await services.serve("principal", "mine", "--principal", principal);
    const run = { scenario, principal: "remote:name=mine", agent: "myopic", rounds: 2 };
    await expect(overRedis({ ...run, rounds: 1 })).rejects.toThrow(/choose\(\) must be .* is 99/);
    await expect(overRedis({ ...run, agent: brokenAgent("throws") })).rejects.toThrow(/The agent/);
    expect((await overRedis(run)).warnings).toContain("1 alive");
    expect(readFileSync(`${principal}.loads`, "utf8")).toBe("x");
  });
});

describe("a program in a sweep", () => {
  it("is found beside the sweep file, and started once for each worker", async () => {
    const command = `exec:command="${process.execPath}" "by hand.mjs" a,b`;
    const project = sweepProject({ agents: ["./mine.py", command], rounds: [5], seeds: 2 });
    writeFileSync(join(project.folder, "by hand.mjs"), `import "${PLAYERS}/by-hand.mjs";`);
    writeFileSync(
      join(project.folder, "mine.py"),
      `import os, sextant
class Mine(sextant.Agent):
    def pick(self, situation): return 0
    def summary(self): return sextant.Summary([f"process {os.getpid()}"])`,
    );
    expect((await project.run(["--workers", "1"])).code).toBe(0);
    const warnings = project.lines().map((line) => JSON.parse(line).warnings.at(-1));
    expect(warnings).toHaveLength(8);
    expect([...new Set(warnings)].sort()).toEqual(["a,b", expect.stringMatching(/^process/)]);
  });

  it("is not started by a job that names it, even under the digest of one that was given", async () => {
    const mark = join(scratchFolder(), "started");
    const [agent, given] = [`exec:command=touch ${mark}`, moduleFile("exec:command=cat")];
    const pool = playerPool(1);
    for (const modules of [{}, { [agent]: given }]) {
      const outcome = await pool.play({ request: requestFor({ agent }), modules }, {});
      expect(outcome.error).toMatch(/this worker was not given exec:/);
    }
    await pool.close();
    expect(existsSync(mark)).toBe(false);
  });

  it("is held to --reply-timeout", async () => {
    const agent = pythonFile(`import time, sextant
class Sleepy(sextant.Agent):
    def pick(self, situation): time.sleep(600)`);
    const project = sweepProject({ scenarios: [scenario], agents: [agent], rounds: [1], seeds: 1 });
    const { stderr } = await project.run(["--workers", "1", "--reply-timeout", "1"]);
    expect(stderr).toMatch(/did not answer within 1 s.*mine\.py:3/);
  });
});

it("the example Q-learner and UCB play each other, and the run repeats", async () => {
  const run = { principal: "examples/plugins/ucb.py", agent: "examples/plugins/q_learner.py" };
  const flags = Object.entries(run).flatMap(([role, spec]) => [`--${role}`, spec]);
  const { stdout } = await sextant(["run", "hidden-effort", ...flags, "--rounds", "200", "--json"]);
  const again = await play({ ...run, scenario: "hidden-effort", rounds: 200 });
  expect(unnamed(JSON.parse(stdout))).toMatchObject(unnamed(again));
});
