import { expect, test } from "vitest";
import { play } from "../../../support/runs.js";
import { firstSpan, gameOf, SEPARATING } from "./support.js";

test("sabotages only where that costs no more than his slack", async () => {
  const sabotaged = async (slack) =>
    (await firstSpan(`adversary:slack=${slack}`, SEPARATING)).actions.map(
      ({ type, principalAction }) => [type, principalAction].join(),
    );
  expect(await sabotaged(0)).toEqual(["0,0"]);
  expect(await sabotaged(0.06)).toEqual(["0,0", "1,0"]);
  expect(await sabotaged(0.25)).toEqual(["0,0", "0,1", "1,0"]);
});

const CLOSE = [
  [0.5, 0.5],
  [0.51, 0.49],
];

test("takes the affordable row that pays her least, where she tests nothing", async () => {
  expect((await firstSpan("adversary:slack=0", CLOSE)).reports[0]).toEqual([1, 0]);
  expect((await firstSpan("adversary:slack=0.011", CLOSE)).reports[0]).toEqual([0, 1]);
});

test("hides a report that she watches, even though that pays her more", async () => {
  const { reports } = await firstSpan("adversary:slack=0.002", CLOSE, {
    kind: "reports",
    reports: [1],
  });
  expect(reports[1]).toEqual([1, 0]);
});

test("forges a report that she watches and nobody would make", async () => {
  const copies = [CLOSE[0], CLOSE[0]];
  const { reports } = await firstSpan("adversary:slack=0", copies, {
    kind: "reports",
    reports: [1],
  });
  expect(reports.map((chances) => chances[1])).toEqual([1, 1]);
});

test.each([1, 2, 3])("never gives up more than his slack in random scenario %i", async (seed) => {
  const scenario = `random:types=4,actions=4,seed=${seed}`;
  const { min, max } = gameOf(scenario).agentRange;
  const result = await play({ scenario, principal: "oracle", agent: "adversary:slack=0.1" });
  expect(result.deviations.largest).toBeGreaterThan(0);
  expect(result.deviations.largest).toBeLessThanOrEqual(0.1 * (max - min));
  expect(result.regret).toBeGreaterThan(0);
});
