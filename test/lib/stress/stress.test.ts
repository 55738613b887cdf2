import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stress } from "../../../lib/index.js";
import { casePath } from "../../support/runs.js";
import { BIN, scratchFolder, sextant } from "../../support/sextant.js";
import { PACKAGE_ROOT } from "../../../shared/package-info.js";
import { readStress } from "../../../shared/stored/stress/stress-folder.js";

const SMALL = ["--seeds", "2", "--rounds", "1e4", "--slacks", "none", "--workers", "1"];

/** Runs a printed command in a real shell, and returns its result. */
function replay(command, cwd) {
  const script = `sextant() { "$NODE" "$BIN" "$@"; }; ${command} --json`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  return JSON.parse(execFileSync("sh", ["-c", script], { cwd, env, encoding: "utf8" }));
}

test("the printed command plays the worst case again, whatever the file is called", async () => {
  const cwd = scratchFolder();
  const file = "Ann's $HOME; market.json";
  copyFileSync(casePath("two-types"), join(cwd, file));
  const flags = [
    "--principal",
    "oracle",
    "--gammas",
    "0.9",
    "--delays",
    "0,9",
    "--out",
    "found",
    "--json",
  ];
  const { code, stdout } = await sextant(["stress", file, ...SMALL, ...flags], { cwd });
  expect(code).toBe(0);

  const findings = JSON.parse(stdout);
  const { agent, seed, regret, command } = findings.worstCase;
  expect(regret).toBeGreaterThan(0);
  expect(replay(command, cwd)).toMatchObject({ agent, seed, regret });
  expect(findings.agents.map(({ comparison }) => comparison.regretRatio)).toEqual(
    findings.agents.map(() => null),
  );
  expect(findings.patienceByDelay.map(({ verdict }) => verdict)).toEqual([
    "holds",
    "holds",
    "holds",
  ]);
  expect(readFileSync(join(cwd, "found/stress.json"), "utf8")).toBe(stdout);
  expect(readStress(join(cwd, "found"))).toEqual(findings);
  expect(existsSync(join(cwd, "found/report.html"))).toBe(true);
});

test("it says so if she cannot be copied or an agent fails, and plays the rest", async () => {
  const cwd = scratchFolder();
  const hold = "{ mechanism: [[p, 1 - p, 0, 0]], rounds: 1e12, reading: { kind: 'nothing' } }";
  writeFileSync(
    join(cwd, "fixed.mjs"),
    `export default () => ({ commit: (p = Math.random()) => ({ blocks: [${hold}] }), observe() {} });`,
  );
  writeFileSync(join(cwd, "broken.mjs"), "export default () => ({ report: () => 99 });");
  const flags = [
    "--principal",
    "./fixed.mjs",
    "--agent",
    "./broken.mjs",
    "--gammas",
    "0.5",
    "--delays",
    "none",
  ];
  const args = ["stress", "hidden-effort", ...SMALL, ...flags];
  const { code, stdout, stderr } = await sextant(args, { cwd });
  expect(stderr).not.toContain("cannot foresee");
  expect(code).toBe(1);
  expect(stdout).toMatch(/The look-ahead is left out.*cannot foresee/);
  expect(stdout).toMatch(/2 runs failed: The agent "\.\/broken\.mjs".*\n {2}sextant run /);
  expect(stdout).toMatch(/\n {2}random +[\d,]+ .*(holds|unclear|breaks)/);
});

test("a delay that a simple strike beats is not called a cure", async () => {
  const flags = ["--gammas", "0.999", "--delays", "1000", "--seeds", "4", "--slacks", "none"];
  const { stdout } = await sextant(["stress", "hidden-effort", ...flags, "--json"]);
  const { patienceByDelay, conclusions } = JSON.parse(stdout);
  expect(patienceByDelay[0]).toMatchObject({ delay: 1000, verdict: "breaks", cause: "profit" });
  expect(conclusions.join()).not.toContain("cures it");
});

test("a module gets the delays by a wrapper, and is scored at any gamma", async () => {
  const principal = "./examples/plugins/try-then-keep.ts:trial=3";
  const flags = ["--principal", principal, "--gammas", "0.85", "--delays", "0,500", "--json"];
  const { stdout } = await sextant(["stress", "hidden-effort", ...SMALL, ...flags]);
  const [undelayed, delayed] = JSON.parse(stdout).patienceByDelay;
  expect(undelayed.comparison.valueGains.find(({ gamma }) => gamma === 0.85).mean).toBeGreaterThan(
    0,
  );
  expect(delayed).toMatchObject({ addedDelay: 500, verdict: "holds", evidence: "proved" });
  expect(replay(delayed.command, PACKAGE_ROOT)).toMatchObject({
    addedDelay: 500,
    deviations: { rounds: 0 },
  });
});

test.each([
  [["--gammas", "0.9,1"], "Each of --gammas must be a number at least 0 and below 1"],
  [["--agent", "imitator:rewards=nobody"], "neither numbers nor a type"],
  [["--seeds", "1e9"], "the limit of a stress test"],
])("it refuses %j before playing", async (flags, message) => {
  const { code, stdout, stderr } = await sextant(["stress", "freelancers", ...flags]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toContain(message);
});

test("the user's agents count towards the limit once at each delay", async () => {
  // Two delays, each with the myopic agent, two look-aheads and the user's two: ten pairings.
  const lists = { gammas: [0.5, 0.9], delays: [0], slacks: [], agents: ["hedge", "swap-regret"] };
  const signal = AbortSignal.abort(new Error("accepted"));
  const begin = (seeds) => stress({ scenario: "freelancers", ...lists, seeds, signal });
  await expect(begin(10_000)).rejects.toThrow("accepted");
  await expect(begin(10_001)).rejects.toThrow("the limit of a stress test");
});

test("the rounding of rewards with a huge offset is no profit of his", async () => {
  const scenario = {
    kind: "general",
    types: ["indifferent"],
    prior: [1],
    principalActions: ["hire"],
    agentActions: ["work", "shirk", "rest"],
    outcomes: ["done"],
    outcomeProbabilities: 1,
    principalRewards: [[[1, 0, 0]]],
    agentRewards: 1e12 + 0.1,
  };
  const small = { rounds: 1000, seeds: 1, gammas: [], slacks: [], workers: 1 };
  const { agents } = await stress({ scenario, principal: "uniform", agents: ["hedge"], ...small });
  expect(agents[0]).toMatchObject({ agent: "hedge", verdict: "breaks", cause: "mistakes" });
  expect(agents[0].comparison.agentGain.mean).toBeGreaterThan(0);
});
