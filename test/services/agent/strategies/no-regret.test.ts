import { expect, test } from "vitest";
import { builtInAgent } from "../../../../services/agent/registry.js";
import { seatAgent } from "../../../../services/agent/seat.js";
import { referee } from "../../../../services/environment/referee.js";
import { seatPrincipal } from "../../../../services/principal/seat.js";
import { requestFor } from "../../../support/runs.js";
import { SEPARATING, TWO_OFFERS } from "./support.js";

/** Holds each menu for its number of rounds. The myopic agent earns 7 a round from either. */
async function playMenus(agent, menus) {
  const blocks = menus.map(([mechanism, rounds]) => ({
    mechanism,
    rounds,
    reading: { kind: "nothing" },
  }));
  const create = () => ({ commit: () => ({ blocks }), observe() {} });
  const principal = { spec: "menus", anytime: false, create };
  const rounds = menus.reduce((total, [, length]) => total + length, 0);
  const { result } = await referee(requestFor({ scenario: TWO_OFFERS, rounds }), {
    principal: seatPrincipal(principal),
    agent: seatAgent(builtInAgent(agent), () => principal),
  });
  return result;
}

test("errs in a vanishing share of the rounds against a fixed menu", async () => {
  for (const rounds of [1e4, 1e6, 1e9]) {
    const { deviations } = await playMenus("no-regret", [[SEPARATING, rounds]]);
    expect(deviations.rounds).toBeGreaterThan(Math.sqrt(rounds));
    expect(deviations.rounds).toBeLessThan(20 * Math.sqrt(rounds));
  }
});

test("does as well as the best fixed reports when the rows swap places", async () => {
  const swapped = SEPARATING.toReversed();
  const { agentReward } = await playMenus("no-regret", [
    [SEPARATING, 1e7],
    [swapped, 9e7],
  ]);
  const bestFixed = 0.1 * 1.5 + 0.9 * 7;
  expect(agentReward).toBeGreaterThan(bestFixed - 0.1);
  expect(agentReward).toBeLessThan(7);
});

test("says that he is approximate, unless he updates every round", async () => {
  const warningsOf = async (agent) => (await playMenus(agent, [[SEPARATING, 100]])).warnings.join();
  expect(await warningsOf("no-regret")).toContain("approximate");
  expect(await warningsOf("no-regret:batch=0")).not.toContain("approximate");
});
