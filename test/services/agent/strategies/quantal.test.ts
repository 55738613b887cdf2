import { expect, test } from "vitest";
import { play } from "../../../support/runs.js";
import { firstSpan, SEPARATING } from "./support.js";

const logistic = (lead) => 1 / (1 + Math.exp(-lead));

test("follows the logit rule, valuing each row by his own noisy replies", async () => {
  // His reward range is 10, so this temperature is one unit of reward.
  const { reports, actions } = await firstSpan("quantal:temperature=0.1", SEPARATING);
  const rule = actions.find(({ type, principalAction }) => type === 1 && principalAction === 0);
  expect(rule.distribution[0]).toBeCloseTo(logistic(0.5), 12);
  const [plain, fancy] = [3.5 + 0.5 * logistic(0.5), 3 * logistic(3)];
  expect(reports[1][1]).toBeCloseTo(logistic(plain - fancy), 12);
});

test("gives nothing up at temperature zero", async () => {
  const { deviations } = await play({ principal: "oracle", agent: "quantal:temperature=0" });
  expect(deviations.rounds).toBe(0);
});

test("becomes the random agent at a very high temperature", async () => {
  const hot = await play({ principal: "oracle", agent: "quantal:temperature=1e9" });
  const random = await play({ principal: "oracle", agent: "random" });
  expect(hot.regret / random.regret).toBeCloseTo(1, 6);
});
