import { Redis } from "ioredis";
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { playOverRedis } from "../../../lib/run/play-over-redis.js";
import { playWithRemotes } from "../../../lib/run/play-with-remotes.js";
import { referee } from "../../../services/environment/referee.js";
import { builtInPrincipal } from "../../../services/principal/registry.js";
import { seatPrincipal } from "../../../services/principal/seat.js";
import { InputError } from "../../../shared/errors.js";
import { ConnectionPool } from "../../../shared/redis/pool.js";
import { DEFAULT_TIMEOUTS } from "../../../shared/wire/timeouts.js";
import { withLinks } from "../../../shared/redis/with-links.js";
import { decodeRequest, encodeReply, encodeRequest } from "../../../shared/wire/envelope.js";
import { remoteAgent } from "../../../shared/wire/remote-seats.js";
import { endingsOf } from "../../support/endings.js";
import { startRedis, until } from "../../support/redis.js";
import { CASE_NAMES, casePath, play, requestFor, withoutTiming } from "../../support/runs.js";
import { brokenAgent, servicesOn } from "../../support/services.js";
import { scratchFolder, sextant } from "../../support/sextant.js";

vi.setConfig({ maxConcurrency: 20 });

const LEARNER = "examples/plugins/try-then-keep.ts";

let redis, pool, services, healthy;
beforeAll(async () => {
  redis = await startRedis({ password: "hush-hush" });
  pool = new ConnectionPool(redis.url);
  services = servicesOn(redis.url);
  healthy = await services.serve("agent", "healthy", "--agent", "myopic");
});
afterAll(async () => {
  services.stop();
  pool.close();
  await redis.stop();
});

const against = (name, settings = {}, timeouts = {}) =>
  playWithRemotes(requestFor({ ...settings, agent: `remote:name=${name}` }), pool, timeouts);

const failureAgainst = (...args) =>
  against(...args).then(
    () => null,
    (error) => error,
  );

function expectSame({ result }, embedded) {
  const { principal, agent } = embedded;
  const renamed = withoutTiming({ ...result, principal, agent });
  expect(JSON.stringify(renamed)).toBe(JSON.stringify(withoutTiming(embedded)));
}

/** What this process pushed during `work`, and to which lists. */
async function pushesDuring(work) {
  const rpush = vi.spyOn(Redis.prototype, "rpush");
  await work();
  const pushes = rpush.mock.calls.map(([list, bytes]) => ({ list, bytes }));
  rpush.mockRestore();
  return pushes;
}

describe("served agents", () => {
  it("share 20 concurrent runs between two instances, each with the embedded result", async () => {
    const agent = "quantal:temperature=0.01";
    await Promise.all([1, 2].map(() => services.serve("agent", "pair", "--agent", agent)));
    const runs = Array.from({ length: 20 }, (_, seed) => ({ principal: "pooling", seed }));
    let records;
    const pushes = await pushesDuring(async () => {
      records = await Promise.all(runs.map((run) => against("pair", run)));
    });
    const inboxes = pushes.map(({ list }) => list).filter((list) => list.includes(":inbox:"));
    expect(new Set(inboxes).size).toBe(2);
    for (const [index, run] of runs.entries()) {
      expectSame(records[index], await play({ ...run, agent }));
    }
  });

  it("include a Python one, who plays exactly as the myopic agent does", async () => {
    await services.python("python");
    const runs = [
      { principal: "paper", rounds: 1e5 },
      { principal: "practical", rounds: 1e12 },
      // The optimal menu leaves types indifferent, so these turn on how ties break.
      ...CASE_NAMES.map((name) => ({ scenario: casePath(name), principal: "oracle" })),
    ];
    for (const run of runs) expectSame(await against("python", run), await play(run));
  });

  it("outlive garbage and a dead caller's hello, and leave only keys that expire", async () => {
    const stale = encodeRequest("sextant:reply:dead", 1, { hello: {} });
    await redis.client.rpush("sextant:agent:healthy", "", "garbage", Buffer.alloc(9, 255), stale);
    expectSame(await against("healthy"), await play());
    expect(healthy.log).toMatch(/Ignored 7 bytes/);
    const keys = await redis.client.keys("*");
    expect(keys).toContain("sextant:reply:dead");
    for (const key of keys) {
      expect(key).toMatch(/^sextant:/);
      expect(await redis.client.ttl(key)).not.toBe(-1);
    }
  });

  it("copy a principal's module only if their own command line names it", async () => {
    const folder = scratchFolder();
    copyFileSync(LEARNER, join(folder, "try-then-keep.ts"));
    await services.serve("agent", "copier", "--principal", join(folder, "try-then-keep.ts"));
    const run = { principal: LEARNER, rounds: 500 };
    expectSame(await against("copier", run), await play({ ...run, agent: "lookahead:gamma=0.9" }));

    const [other, mark] = [join(folder, "other.mjs"), join(folder, "loaded")];
    const source = `import { writeFileSync } from "node:fs"; writeFileSync("${mark}", "");`;
    writeFileSync(other, source);
    const error = await announcing(other, "copier");
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/"remote:name=copier" refused the run: .*--principal/);
    expect(existsSync(mark)).toBe(false);
  });
});

/** The error of a run whose principal is `uniform`, but announces `spec`. */
function announcing(spec, name) {
  const agent = `remote:name=${name}`;
  const principal = seatPrincipal({ ...builtInPrincipal("uniform"), spec });
  const playing = pool.use((own) =>
    withLinks({ redis: own, run: "announcing", timeouts: DEFAULT_TIMEOUTS }, (linkTo) => {
      const link = linkTo({ role: "agent", name, spec: agent });
      return referee(requestFor({ agent }), { principal, agent: remoteAgent(link) });
    }),
  );
  return playing.catch((error) => error);
}

describe("a served principal", () => {
  it("plays with a served agent and environment, and the result is the embedded one", async () => {
    await Promise.all([services.serve("principal", "all"), services.serve("environment", "all")]);
    const request = requestFor({ principal: "remote:name=all", agent: "remote:name=healthy" });
    const record = await playOverRedis(request, { redis: redis.url, environment: "all" });
    expectSame(record, await play({ principal: "practical" }));
  });

  it("finds no true type, agent action or agent reward in her queue", async () => {
    await services.serve("principal", "watched", "--principal", "practical");
    const request = requestFor({ principal: "remote:name=watched" });
    const pushes = await pushesDuring(() => playWithRemotes(request, pool));
    const hers = pushes.filter(({ list }) => /^sextant:(inbox:)?principal:/.test(list));

    const fields = new Set();
    const collect = (value) => {
      if (typeof value !== "object" || "high" in value) return;
      for (const key of Object.getOwnPropertyNames(value)) {
        if (!Array.isArray(value) && value[key]?.length !== 0) fields.add(key);
        collect(value[key]);
      }
    };
    for (const { bytes } of hers) collect(decodeRequest(bytes));
    const allowed = [
      "version replyTo sequence hello openPrincipal commit closePrincipal rounds",
      "types principalActions actionNames agentActions outcomes minReward maxReward horizon seed",
      "feedback observations reading occurred firstReward",
      "tallies report principalAction outcome reward count",
    ].flatMap((line) => line.split(" "));
    expect(allowed).toEqual(expect.arrayContaining([...fields]));
    expect(fields).toContain("count");

    const traffic = Buffer.concat(hers.map(({ bytes }) => bytes));
    const occurs = (reward) => traffic.includes(Buffer.from(new Float64Array([reward]).buffer));
    const { principalRewards, agentRewards } = request.scenario.scenario;
    expect(principalRewards.flat(3).some((reward) => reward !== 0 && occurs(reward))).toBe(true);
    expect(agentRewards.flat(3).filter(occurs)).toEqual([]);
  });
});

describe.concurrent("a run ends with a message that names its agent", () => {
  const onTurn = (replies) => (request, reply) =>
    request.turn ? replies(request, reply) : [reply];
  const planning = (values) =>
    onTurn(({ sequence }) => {
      const spans = [{ rounds: 1, reports: [{ values }, { values }, { values }] }];
      return [encodeReply(sequence, { plan: { spans } })];
    });

  it.each([
    ["garbage", onTurn(() => [Buffer.from("garbage")]), /sent bytes that are not a Reply/],
    ["nan", planning([NaN, 0, 1]), /spans\[0\].reports\[0\]\[0\] must be a finite number/],
    ["halves", planning([0.5, 0.5, 0.5]), /reports\[0\] must sum to 1, but sums to 1.5/],
    ["newer", () => [encodeReply(1, { version: 2 })], /speaks protocol version 2, not 1/],
    ["twice", onTurn((_, reply) => [reply, reply]), /request 4 with the sequence number 3/],
    ["other", onTurn(() => [encodeReply(3, { opened: {} })]), /with opened where plan was due/],
    ["stray", () => [encodeReply(1, { welcome: { inbox: "accounts" } })], /named an inbox/],
    ["silent", onTurn(() => []), /did not answer within 2 s.*--reply-timeout/],
  ])("when he is the faulty service %s, and disturbs no other", async (name, tamper, problem) => {
    await services.fake(name, tamper);
    const [error, other] = await Promise.all([
      failureAgainst(name, {}, name === "silent" ? { replyTimeout: 2 } : {}),
      against("healthy"),
    ]);
    expect(error.message).toContain(`The agent "remote:name=${name}" `);
    expect(error.message).toMatch(problem);
    expect(error.fault).not.toBe("lost");
    expectSame(other, await play());
  });

  it("when nobody serves the name", async () => {
    const error = await failureAgainst("nobody", {}, { heartbeatTimeout: 1 });
    expect(error.message).toMatch(/"remote:name=nobody" is not being served.*sextant serve agent/);
    expect(error.fault).toBe("lost");
    expect(await redis.client.keys("*nobody*")).toEqual([]);
  });

  it("when an instance takes the run and is never heard of", async () => {
    await services.fake("taker", () => []);
    const error = await failureAgainst("taker", {}, { heartbeatTimeout: 2 });
    expect(error.message).toMatch(/"remote:name=taker" took the run, but did not answer/);
  });

  it("when he is killed", async () => {
    const service = await services.serve("agent", "killed", "--agent", brokenAgent("none"));
    const failure = failureAgainst("killed", { rounds: 1e9 }, { heartbeatTimeout: 4 });
    await until(() => service.log.includes("playing"));
    service.child.kill("SIGKILL");
    expect((await failure).message).toMatch(/"remote:name=killed" died/);
    expect((await failure).fault).toBe("lost");
  });

  it("when he hangs, though his service still stops on Ctrl-C", async () => {
    const service = await services.serve("agent", "hangs", "--agent", brokenAgent("hangs"));
    const error = await failureAgainst("hangs", {}, { replyTimeout: 2 });
    expect(error.message).toMatch(/"remote:name=hangs" did not answer within 2 s/);
    service.child.kill("SIGINT");
    expect(await service.ended).toBe(0);
    expect(await redis.client.keys("*hangs*")).toEqual([]);
  });

  it("but not when he computes for longer than the heartbeat's time-out", async () => {
    await services.serve("agent", "slow", "--agent", brokenAgent("slow,seconds=5"));
    const record = await against("slow", { rounds: 1 }, { heartbeatTimeout: 4 });
    expectSame(record, await play({ rounds: 1 }));
  });

  it("when Redis is away for too long, and his service then takes new runs", async (context) => {
    const { own, endings } = endingsOf(context);
    const server = await own(startRedis({ password: "hush-hush" }));
    const [ownPool, ownServices] = [new ConnectionPool(server.url), servicesOn(server.url)];
    endings.push(ownServices.stop, () => ownPool.close());
    const service = await ownServices.serve("agent", "survivor", "--agent", brokenAgent("none"));
    const run = (rounds, timeouts = {}) =>
      playWithRemotes(requestFor({ rounds, agent: "remote:name=survivor" }), ownPool, timeouts);
    const failure = run(1e9, { heartbeatTimeout: 2 }).catch((error) => error);
    await until(() => service.log.includes("playing"));
    await server.kill();
    expect((await failure).message).toMatch(/"remote:name=survivor" cannot be reached/);
    expect((await failure).fault).toBe("lost");
    await server.restart();
    expect((await run(10)).result.rounds).toBe(10);
    await until(() => service.log.includes("Redis is back"));
    expect(service.log).not.toContain("hush-hush");
  });
});

describe("sextant serve", () => {
  it("refuses a wrong spec with exit 2", async () => {
    const refusal = await sextant(["serve", "agent", "--agent", "myopik", "--redis", redis.url]);
    expect(refusal).toMatchObject({ code: 2, stderr: expect.stringMatching(/mean "myopic"/) });
  });
});
