import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { checkPlayer } from "../../../lib/conformance/check.js";
import { AGENTS } from "../../../services/agent/registry.js";
import { encodeReply } from "../../../shared/wire/envelope.js";
import { startRedis } from "../../support/redis.js";
import { brokenAgent, servicesOn } from "../../support/services.js";
import { sextant } from "../../support/sextant.js";

const checkAgent = (...rest) => checkPlayer("agent", ...rest);
const rulesWith = (status, verdicts) =>
  verdicts.filter((verdict) => verdict.status === status).map(({ rule }) => rule);

let redis, services;
beforeAll(async () => {
  redis = await startRedis();
  services = servicesOn(redis.url);
});
afterAll(async () => {
  services.stop();
  await redis.stop();
});

describe("check-agent", () => {
  it.each(AGENTS.map(({ name }) => name))("passes the built-in %s", async (name) => {
    // He searches anew in every trial, and the rules do not depend on how long.
    const verdicts = await checkAgent(name === "imitator" ? "imitator:tries=20" : name);
    expect(verdicts.filter(({ status }) => status !== "passed")).toEqual([]);
  });

  it.each([
    ["nan", "numbers-are-finite"],
    ["sum", "chances-form-distributions"],
    ["index", "indices-are-in-range"],
    ["shape", "replies-have-the-right-shape"],
    ["overrun", "plans-fit-the-commitment"],
    ["coin", "replies-have-the-right-shape"],
    ["growth", "numbers-are-finite"],
    ["roots", "numbers-are-finite"],
    ["late", "indices-are-in-range"],
    ["throws", "plays-without-error"],
    ["exits", "stays-alive"],
    ["hangs", "answers-in-time"],
    ["impatient", "respects-his-discount-factor"],
    ["unseeded", "same-seed-gives-same-play"],
    ["global", "concurrent-runs-stay-apart"],
  ])("catches the module with the flaw %s by %s alone", async (flaw, rule) => {
    const verdicts = await checkAgent(
      brokenAgent(flaw),
      flaw === "hangs" ? { replyTimeout: 0.5 } : {},
    );
    expect(rulesWith("failed", verdicts)).toEqual([rule]);
  });

  const welcome = { inbox: "sextant:inbox:agent:lax" };
  it.each([
    ["newer", "speaks-version-1", () => [encodeReply(1, { version: 2 })]],
    ["twice", "answers-each-request-once", (_, reply) => [reply, reply]],
    [
      "lax",
      "refuses-other-versions",
      ({ hello }, reply) => [hello ? encodeReply(1, { welcome }) : reply],
    ],
  ])("catches the service %s by %s", async (name, rule, tamper) => {
    await services.fake(name, tamper);
    const verdicts = await checkAgent(`remote:name=${name}`, { redis: redis.url });
    expect(rulesWith("failed", verdicts)).toContain(rule);
  });

  it("passes the Python agent, as a real process", async () => {
    await services.python("python");
    const args = ["check-agent", "remote:name=python", "--redis", redis.url, "--json"];
    const { code, stdout } = await sextant(args);
    expect(JSON.parse(stdout).rules.filter(({ status }) => status !== "passed")).toEqual([]);
    expect(code).toBe(0);
  });

  it("exits with 1, names the field, and claims nothing of rules that it could not reach", async () => {
    const { code, stdout } = await sextant(["check-agent", brokenAgent("sum")]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/FAILED +chances-form-distributions\n.*reports\[0\] must sum to 1/);
    expect(stdout).toMatch(/In: sextant run random:.* --agent .*flaw=sum'? --rounds/);
    expect(stdout).toMatch(/unchecked +same-seed-gives-same-play/);
  });

  it("exits with 2 for an agent that does not exist", async () => {
    expect((await sextant(["check-agent", "./missing.mjs"])).code).toBe(2);
  });
});
