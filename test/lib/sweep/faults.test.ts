import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { sideBySide } from "../../support/endings.js";
import { until } from "../../support/redis.js";
import { BIN, startSextant } from "../../support/sextant.js";
import {
  closedGate,
  isRunning,
  pluginPath,
  startWorker,
  sweepProject,
  testRedis,
} from "../../support/sweeps.js";

let reference;

/** What the same sweep stores with one local worker and no fault. */
async function undisturbed() {
  if (reference) return reference;
  const project = sweepProject();
  expect(await project.run(["--workers", "1"])).toMatchObject({ code: 0 });
  expect(new Set(project.stored().results).size).toBe(24);
  return (reference = project.stored());
}

async function expectUndisturbed(project, ended) {
  const { code, stderr } = await ended;
  expect(code, stderr).toBe(0);
  expect(project.stored()).toEqual(await undisturbed());
}

const outside = (redis, lock = 2) => [
  "--redis",
  redis.url,
  "--workers",
  "0",
  "--lock-time",
  `${lock}`,
];
const noKeys = (redis) => until(async () => (await redis.client.keys("*")).length === 0);

describe("a sweep stores the same results", () => {
  test.each([
    ["four local workers", ["--workers", "4"]],
    ["four workers on a private Redis", ["--workers", "4", "--redis"]],
  ])("with %s", async (_, flags) => {
    const project = sweepProject();
    await expectUndisturbed(project, project.run(flags));
  });

  test("when the coordinator is killed, and its last line is torn", async () => {
    const [redis, project, gate] = [await testRedis(), sweepProject(), closedGate()];
    const flags = ["--redis", redis.url, "--workers", "1"];
    const doomed = project.start(flags, gate.env);
    const player = await gate.reached();
    await until(() => project.lines().length === 6);
    doomed.child.kill("SIGKILL");
    await doomed.ended;
    await until(() => !isRunning(player));

    const before = project.lines();
    appendFileSync(join(project.out, "results.jsonl"), before[0].slice(0, 200));
    await expectUndisturbed(project, project.run(flags));
    expect(project.lines().slice(0, 6)).toEqual(before);
    expect(await redis.client.keys("*")).toEqual([]);
  });

  test.each([
    ["with", true],
    ["without", false],
  ])("when Redis restarts %s its data", async (_, persistent) => {
    const [redis, project, gate] = [await testRedis({ persistent }), sweepProject(), closedGate()];
    startWorker(redis.url, gate.env);
    const sweep = project.start(outside(redis, 4));
    await gate.reached();
    await redis.kill();
    gate.open();
    await until(() => sweep.output.stderr.includes("Lost the Redis at"));
    await redis.restart();
    await expectUndisturbed(project, sweep.ended);
    await noKeys(redis);
  });

  test("when Redis drops the jobs that were waiting", async () => {
    const [redis, project, gate] = [await testRedis(), sweepProject(), closedGate()];
    const sweep = project.start(["--redis", redis.url, "--workers", "1"], gate.env);
    await gate.reached();
    expect(await redis.client.del(await redis.client.keys("*:wait"))).toBe(1);
    gate.open();
    await expectUndisturbed(project, sweep.ended);
  });

  test("when the disk fills up, and room is made", async () => {
    const project = sweepProject();
    const limited = ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, BIN];
    const full = spawnSync("sh", [
      ...limited,
      "sweep",
      project.file,
      "--out",
      project.out,
      "--workers",
      "1",
    ]);
    expect(full.status).toBe(1);
    expect(String(full.stderr)).toMatch(
      /Cannot write .*results\.jsonl: the disk is full.*same command/,
    );
    expect(readFileSync(join(project.out, "results.jsonl"), "utf8")).toMatch(/}\n$/);
    expect(project.lines().length).toBeLessThan(24);
    await expectUndisturbed(project, project.run(["--workers", "1"]));
  });
});

// These mostly wait for a lock or a heartbeat to lapse.
describe.concurrent("a sweep stores the same results after a wait", () => {
  test(
    "when a worker is killed in the middle of a run",
    sideBySide(async () => {
      const [redis, project, gate] = [await testRedis(), sweepProject(), closedGate()];
      const doomed = startWorker(redis.url, gate.env);
      const sweep = project.start(outside(redis));
      const player = await gate.reached();
      doomed.child.kill("SIGKILL");
      startWorker(redis.url);
      await expectUndisturbed(project, sweep.ended);
      await until(() => !isRunning(player));
      await noKeys(redis);
    }),
  );

  test(
    "when a worker is paused past its lock, and then finishes late",
    sideBySide(async () => {
      const [redis, project] = [await testRedis(), sweepProject()];
      const [first, second] = [closedGate(), closedGate()];
      const played = { PLAYED: join(project.folder, "played") };
      const sleeper = startWorker(redis.url, { ...first.env, ...played });
      const sweep = project.start(outside(redis));
      await first.reached();
      sleeper.child.kill("SIGSTOP");
      const [list] = await redis.client.keys("*:active");
      const [job] = await redis.client.lrange(list, 0, 0);
      await until(async () => !(await redis.client.exists(list.replace("active", `${job}:lock`))));

      // The second worker finds the job stalled, and keeps the sweep open while the first wakes.
      startWorker(redis.url, { ...second.env, ...played });
      await second.reached();
      await until(() => redis.client.hexists(list.replace("active", job), "stc"));
      first.open();
      sleeper.child.kill("SIGCONT");
      await until(() => project.lines().length >= 23);
      second.open();
      await expectUndisturbed(project, sweep.ended);
      expect(readFileSync(played.PLAYED, "utf8").length).toBeGreaterThan(12);
    }),
  );

  test(
    "when an instance of a remote agent is killed in the middle of a run",
    sideBySide(async () => {
      const [redis, gate] = [await testRedis(), closedGate()];
      const project = sweepProject({ agents: ["myopic", "remote:name=far"] });
      const serve = [
        "serve",
        "agent",
        "--redis",
        redis.url,
        "--name",
        "far",
        "--agent",
        pluginPath("gated.mjs"),
      ];
      const doomed = startSextant(serve, { env: { ...process.env, ...gate.env } });
      await until(() => doomed.output.stderr.includes("Serving"));
      const sweep = project.start([
        "--redis",
        redis.url,
        "--workers",
        "1",
        "--heartbeat-timeout",
        "3",
      ]);
      await gate.reached();
      const heir = startSextant(serve);
      await until(() => heir.output.stderr.includes("Serving"));
      doomed.child.kill("SIGKILL");

      const { code, stderr } = await sweep.ended;
      expect(code, stderr).toBe(0);
      const renamed = project
        .stored()
        .results.map((line) => line.replaceAll("remote:name=far", "./gated.mjs"));
      expect(renamed.sort()).toEqual((await undisturbed()).results);
    }),
  );

  test(
    "when a run computes for longer than its lock, which it keeps",
    sideBySide(async () => {
      const [redis, project, gate] = [await testRedis(), sweepProject(), closedGate()];
      const PLAYED = join(project.folder, "played");
      const sweep = project.start(["--redis", redis.url, "--workers", "1", "--lock-time", "3"], {
        ...gate.env,
        PLAYED,
      });
      await gate.reached();
      // Long enough for a lock that nobody renewed to lapse, and for BullMQ to notice.
      await sleep(4500);
      gate.open();
      await expectUndisturbed(project, sweep.ended);
      expect(readFileSync(PLAYED, "utf8")).toHaveLength(12);
    }),
  );
});
