import { describe, expect, it } from "vitest";
import { attainableAgainst } from "../../../../lib/solve/attainable.js";
import { rewardSpread } from "../../../../services/agent/plans/choices.js";
import { builtInPrincipal } from "../../../../services/principal/registry.js";
import { DRIFT_WARNING } from "../../../../services/principal/robust/drift.js";
import { analyseGame } from "../../../../shared/game/game.js";
import { randomScenario } from "../../../../shared/game/random-scenario.js";
import { norm, sum, times } from "../../../../shared/math/vector.js";
import { checkPrincipalSummary } from "../../../../shared/protocol/checks.js";
import { totalRounds } from "../../../../shared/protocol/commitments.js";
import { loadScenario } from "../../../../shared/scenario/load-scenario.js";
import { casePath, play } from "../../../support/runs.js";

const playRobust = (settings) => play({ principal: "robust", rounds: 1e5, ...settings });

/** Her regret beyond the unavoidable, as a share of uniform's against a myopic agent. */
async function shareOfUniform(settings) {
  const { regret, rounds, optimalValue } = await playRobust(settings);
  const best = attainableAgainst(loadScenario(settings.scenario).scenario, settings.agent);
  const uniform = await play({ scenario: settings.scenario, rounds });
  return (regret - rounds * (optimalValue - (best?.value ?? optimalValue))) / uniform.regret;
}

/** Her first commitments, when every round shows the first report and her likeliest action. */
function commitmentsOf(spec, count, rewardOf = () => 0) {
  const setup = {
    types: 2,
    principalActions: 2,
    agentActions: 2,
    outcomes: 2,
    rewardRange: { min: 0, max: 1 },
    horizon: null,
    seed: 1,
  };
  const principal = builtInPrincipal(spec).create(setup);
  const seenIn = ({ mechanism: [row], rounds, reading }, reward) => {
    const tally = {
      report: 0,
      principalAction: row.indexOf(Math.max(...row)),
      outcome: 0,
      reward,
      count: rounds,
    };
    return reading.kind === "tallies" ? { kind: "tallies", tallies: [tally] } : reading;
  };
  return times(count, (epoch) => {
    const { blocks } = principal.commit();
    principal.observe(blocks.map((block, place) => seenIn(block, rewardOf(epoch, place))));
    return blocks;
  });
}

const delayOf = (blocks) =>
  totalRounds(blocks.slice(blocks.findLastIndex(({ reading }) => reading.kind !== "nothing") + 1));

describe("robust", () => {
  it.each(["myopic", "quantal:temperature=0.001", "adversary:slack=0.001", "tremble:rate=0.05"])(
    "learns the airline's menu from %s, where a single offer loses 83%%",
    async (agent) =>
      expect(await shareOfUniform({ scenario: "airline", agent })).toBeLessThan(0.08),
  );

  it("reports his shares, his trembles, and the direction that her menu turns on", async () => {
    const { fit } = await playRobust({ scenario: "airline", agent: "tremble:rate=0.1" });
    expect(fit.classes.map(({ type }) => type)).toEqual([0, 1, 2]);
    fit.classes.forEach(({ share }, type) =>
      expect(Math.abs(share - [0.5, 0.3, 0.2][type])).toBeLessThan(0.03),
    );
    const trembles = ({ classes }) => sum(classes.map(({ share, tremble }) => share * tremble));
    // She takes part of them for a chance that he declines his own row, so the estimate is rough.
    expect(trembles(fit)).toBeGreaterThan(0.03);
    expect(trembles(fit)).toBeLessThan(0.15);
    expect(trembles((await playRobust({ scenario: "airline", agent: "myopic" })).fit)).toBeLessThan(
      0.01,
    );
    expect(fit.classes[2].error).toBeLessThan(0.1);
  });

  it("finds a quantal agent about as sharp as he is", async () => {
    const game = analyseGame(loadScenario("airline").scenario);
    const truth = norm(game.profiles[2].preference) / (0.02 * rewardSpread(game));
    const { fit } = await playRobust({ scenario: "airline", agent: "quantal:temperature=0.02" });
    const { sharpness } = fit.classes.find(({ type }) => type === 2);
    expect(Math.abs(Math.log2(sharpness / truth))).toBeLessThan(1);
  });

  it("plays alike in any units, and whatever the horizon", async () => {
    const { scenario } = loadScenario("freelancers");
    const rescaled = (table, a, b) =>
      Array.isArray(table) ? table.map((part) => rescaled(part, a, b)) : a * table + b;
    const other = {
      ...scenario,
      principalRewards: rescaled(scenario.principalRewards, 1e7 / 3, -5e8),
    };
    const plain = await playRobust({ scenario, rounds: 1e4 });
    const longer = await playRobust({ scenario: other, rounds: 2e4 });
    const { regret } = longer.curve.find(({ round }) => round === 1e4);
    expect(regret / (1e7 / 3) / plain.regret).toBeCloseTo(1, 9);
  });

  it.each(["hidden-effort", "freelancers"])("forgets an early strike on %s", async (scenario) => {
    const spared = loadScenario(scenario).scenario.principalActions[0];
    const agent = `tactic:strike=all but ${spared},until=10000`;
    expect(await shareOfUniform({ scenario, agent, rounds: 1e7 })).toBeLessThan(0.05);
  });

  it("uses rewards that are nearly certain, though others are wild", async () => {
    expect(
      await shareOfUniform({ scenario: "insurance", agent: "myopic", rounds: 1e6 }),
    ).toBeLessThan(0.03);
  });

  it("delays by a tenth of the time so far or more", () => {
    let round = 0;
    for (const blocks of commitmentsOf("robust", 30)) {
      expect(delayOf(blocks)).toBeGreaterThan(round > 3000 ? round / 10 : round / 30);
      round += totalRounds(blocks);
    }
    expect(round).toBeGreaterThan(1e4);
  });

  it("shortens her epochs while held menus stop paying, within a limit, and then recovers", () => {
    // An epoch's first block reads the menu that she has just held.
    const spoiled = (epoch, place) => (epoch < 60 && place === 0 ? 0 : 1);
    let round = 0;
    const delays = commitmentsOf("robust", 90, spoiled).map((blocks) => {
      const share = delayOf(blocks) / round;
      round += totalRounds(blocks);
      return share;
    });
    expect(Math.max(...delays.slice(40, 60))).toBeLessThan(0.05);
    // An epoch adds at least 3% to the time so far, and at least a ninth of it is unread.
    expect(Math.min(...delays.slice(40, 60))).toBeGreaterThan(0.03 / 9);
    expect(delays.at(-1)).toBeGreaterThan(0.25);
  });

  it("says that he seems to learn, unless he only errs", async () => {
    const warningsFrom = async (agent) =>
      (await playRobust({ scenario: "two-followers", agent })).warnings;
    expect(await warningsFrom("swap-regret")).toContain(DRIFT_WARNING);
    expect(await warningsFrom("tremble:rate=0.2")).not.toContain(DRIFT_WARNING);
  });

  it.each([0, 7, 5000])("keeps to a fixed delay of %i, in epochs that still grow", (delay) => {
    const commitments = commitmentsOf(`robust:delay=${delay}`, 20);
    expect(commitments.map(delayOf)).toEqual(times(20, () => delay));
    expect(totalRounds(commitments[19])).toBeGreaterThan(5 * totalRounds(commitments[5]));
  });

  it("has nothing to fit with one type or one action", async () => {
    for (const scenario of ["hidden-effort", casePath("one-action")]) {
      const { fit, warnings } = await playRobust({ scenario });
      expect(fit).toBeUndefined();
      expect(warnings.join()).not.toContain("too large");
    }
  });

  it("says that a game has too many actions, and does as well as pooling", async () => {
    const settings = { scenario: randomScenario({ types: 4, actions: 120, seed: 1 }), rounds: 1e6 };
    const [hers, pooling, uniform] = await Promise.all(
      ["robust", "pooling", "uniform"].map((principal) => play({ ...settings, principal })),
    );
    expect(hers.warnings.join()).toMatch(/4 types and 120 actions .* too large .* single offer/);
    expect(hers.regret).toBeLessThan(pooling.regret + 0.03 * uniform.regret);
  });

  it("says that a game has too many types, and fits fewer classes", async () => {
    const scenario = randomScenario({ types: 11, actions: 2, seed: 1 });
    const { fit, warnings } = await playRobust({ scenario, rounds: 200 });
    expect(warnings.join()).toMatch(/too large .* only 8 classes/);
    expect(fit.classes).toHaveLength(8);
  });
});

it.each([
  [{ share: 1.5 }, /from 0 to 1/],
  [{ direction: [1] }, /2/],
  [{ sharpness: NaN }, /NaN/],
])("refuses a fit with %o", (flaw, message) => {
  const sound = { share: 1, direction: [1, -1], sharpness: 3, tremble: 0 };
  const outline = { types: ["a"], principalActions: ["x", "y"] };
  const check = (one) => () =>
    checkPrincipalSummary({ fit: { rounds: 5, classes: [one] } }, outline);
  expect(check(sound)).not.toThrow();
  expect(check({ ...sound, ...flaw })).toThrow(message);
});
