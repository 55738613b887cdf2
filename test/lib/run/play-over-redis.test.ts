import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { playOverRedis } from "../../../lib/run/play-over-redis.js";
import { closedPort, startRedis, until } from "../../support/redis.js";
import { requestFor } from "../../support/runs.js";
import { brokenAgent, servicesOn } from "../../support/services.js";
import { scratchFolder, sextant, startSextant } from "../../support/sextant.js";

const PASSWORD = "hush-hush";

let redis;
beforeAll(async () => void (redis = await startRedis({ password: PASSWORD })));
afterAll(() => redis.stop());

function livingProcesses() {
  const listing = execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,stat=,args="], {
    encoding: "utf8",
  });
  return [...listing.matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/gm)].map(
    ([, pid, parent, args]) => ({ pid: Number(pid), parent: Number(parent), args }),
  );
}

function descendantsOf(pid, all = livingProcesses()) {
  const children = all.filter(({ parent }) => parent === pid);
  return children.flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

/** Starts a run that would take days, and waits until the agent is in the thick of it. */
async function endlessRun(flags, { agent = brokenAgent("none"), log, ...options } = {}) {
  const args = ["run", "--principal", "uniform", "--agent", agent, "--rounds", "1e10", ...flags];
  const run = startSextant(args, options);
  await until(() => /playing|hanging/.test(log?.() ?? run.output.stderr));
  const processes = descendantsOf(run.child.pid);
  const survivors = () =>
    livingProcesses().filter(({ pid }) => processes.some((started) => started.pid === pid));
  return { ...run, processes, survivors };
}

describe("a run over Redis", () => {
  it("gives the embedded record, trace and all, for a module and the look-ahead", async () => {
    const request = requestFor({
      principal: "examples/plugins/try-then-keep.ts",
      agent: "lookahead:gamma=0.9",
      rounds: 2 ** 33 + 1,
      traceRounds: 500,
    });
    const asText = ({ result, details }) => JSON.stringify([{ ...result, timing: null }, details]);
    const record = await playOverRedis(request, { redis: redis.url });
    expect(asText(record)).toBe(asText(await playEmbedded(request)));
    expect(await redis.client.keys("*")).toEqual([]);
  });

  it("prints the embedded run's JSON, on a private server", async () => {
    const printed = async (...flags) => {
      const { stdout } = await sextant(["run", "--json", "--rounds", "2000", ...flags]);
      return stdout.replace(/"timing":\{.*?\}/, "");
    };
    const embedded = await printed();
    expect(embedded).toContain('"regret"');
    expect(await printed("--redis")).toBe(embedded);
  });

  it("exits with 2 for a wrong spec, and for a remote one without a URL", async () => {
    const wrong = await sextant(["run", "--redis", redis.url, "--principal", "paper:delay=-1"]);
    expect(wrong).toMatchObject({ code: 2, stderr: expect.stringMatching(/delay must be/) });
    const lonely = await sextant(["run", "--agent", "remote:name=far", "--redis"]);
    expect(lonely).toMatchObject({ code: 2, stderr: expect.stringMatching(/--redis URL/) });
  });

  it("names an unreachable Redis, without its password", async () => {
    const address = `127.0.0.1:${await closedPort()}`;
    const { code, stderr } = await sextant(["run", "--redis", `redis://:${PASSWORD}@${address}`]);
    expect(code).toBe(1);
    expect(stderr).toContain(address);
    expect(stderr).not.toContain(PASSWORD);
  });
});

describe("a run that is cut short leaves no process or key", () => {
  it("on Ctrl-C, even if the agent hangs; and no child was shown the password", async () => {
    const options = { agent: brokenAgent("hangs"), detached: true };
    const run = await endlessRun(["--redis", redis.url], options);
    expect(run.processes).toHaveLength(3);
    expect(JSON.stringify(run.processes)).not.toContain(PASSWORD);
    process.kill(-run.child.pid, "SIGINT");
    expect((await run.ended).signal).toBe("SIGINT");
    expect(run.survivors()).toEqual([]);
    expect(await redis.client.keys("*")).toEqual([]);
  });

  it("when a service dies, which the message names", async () => {
    const run = await endlessRun(["--redis", redis.url]);
    process.kill(run.processes.find(({ args }) => args.endsWith(" principal")).pid, "SIGKILL");
    const { code, stderr } = await run.ended;
    expect(code).toBe(1);
    expect(stderr).toMatch(/The principal "uniform" died: .*SIGKILL/);
    expect(run.survivors()).toEqual([]);
    expect(await redis.client.keys("*")).toEqual([]);
  });

  it("on kill -9, not even the private server or its folder", async () => {
    const env = { ...process.env, TMPDIR: scratchFolder() };
    const run = await endlessRun(["--redis"], { env, agent: brokenAgent("hangs") });
    expect(run.processes.some(({ args }) => args.startsWith("redis-server"))).toBe(true);
    run.child.kill("SIGKILL");
    await until(() => run.survivors().length === 0);
    expect(readdirSync(env.TMPDIR)).toEqual([]);
  });

  it("on SIGTERM, against a remote agent who goes on serving", async () => {
    const services = servicesOn(redis.url);
    onTestFinished(services.stop);
    const service = await services.serve("agent", "far", "--agent", brokenAgent("none"));
    const options = { agent: "remote:name=far", log: () => service.log };
    const run = await endlessRun(["--redis", redis.url], options);
    expect(run.processes).toHaveLength(2);
    run.child.kill("SIGTERM");
    expect((await run.ended).signal).toBe("SIGTERM");
    expect(run.survivors()).toEqual([]);
    await until(async () =>
      (await redis.client.keys("*")).every((key) => /:far.*:alive$/.test(key)),
    );
    expect(service.child.exitCode).toBeNull();
  });
});
