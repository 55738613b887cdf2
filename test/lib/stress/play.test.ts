import { expect, test, vi } from "vitest";
import * as search from "../../../lib/attack/search.js";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { analyse } from "../../../lib/stress/analyse.js";
import { mainAgents, pairingsAskedFor } from "../../../lib/stress/pairings.js";
import { playDesign } from "../../../lib/stress/play.js";
import { loadScenario } from "../../../shared/scenario/load-scenario.js";

const SETTING = { scenario: loadScenario("random:types=2,actions=2"), rounds: 10, seeds: 1 };
const BARE = {
  principal: "uniform",
  gammas: [],
  delays: [],
  slacks: [],
  agents: [],
  hasDelayOption: false,
  foreseeable: true,
};

test.each([[[0.5, 0.9]], [[]]])(
  "the size is that of what is played, at gammas %j",
  async (gammas) => {
    const lists = { gammas, delays: [1, 2, 3], slacks: [0, 0.1], agents: ["hedge", "swap-regret"] };
    const exact = { result: { optimality: { approximateRounds: 0 } } };
    const play = async (requests) => requests.map(() => exact);
    const { pairings } = await playDesign({ ...BARE, ...lists }, SETTING, play);
    const inEveryTest = mainAgents(BARE).length - pairingsAskedFor(BARE);
    expect(pairingsAskedFor(lists) + inEveryTest).toBe(pairings.size);
  },
);

test.each([
  ["searched", async () => ({ mean: 0, low: null, high: null })],
  ["untested", () => Promise.reject(new Error("it broke"))],
])("the runs that score a late tactic can leave the evidence %s", async (evidence, lateGain) => {
  const searched = { thorough: true, failures: 0, error: null };
  vi.spyOn(search, "searchAttack").mockResolvedValue({ agent: "tactic:from=5", from: 5, searched });
  vi.spyOn(search, "gainOnFreshSeeds").mockImplementation(lateGain);
  const design = { ...BARE, gammas: [0.5], foreseeable: false };
  const play = (requests) => Promise.all(requests.map((run) => playEmbedded(run)));
  const yardstick = { stakes: 10, leastGain: 1e-9, unavoidable() {}, command: () => "" };
  const [cell] = analyse(
    design,
    await playDesign(design, SETTING, play),
    yardstick,
  ).patienceByDelay;
  const error = evidence === "untested" ? "it broke" : null;
  expect(cell).toMatchObject({ evidence, search: { error } });
});
