import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { describe, expect, it, vi } from "vitest";
import { writeReport } from "../../../services/report/write-report.js";
import { randomScenario } from "../../../shared/game/random-scenario.js";
import { times } from "../../../shared/math/vector.js";
import { casePath } from "../../support/runs.js";
import { scratchFolder } from "../../support/sextant.js";
import { runFolder, stressFolder, sweepFolder } from "./folders.js";

/** Draws the folder that `fill` makes, and checks that no number was lost on the way. */
async function pageOf(fill) {
  const dir = scratchFolder();
  await fill(dir);
  const warn = vi.spyOn(console, "warn");
  const source = readFileSync(await writeReport(dir), "utf8");
  expect(warn).not.toHaveBeenCalled();
  expect(source).not.toMatch(/NaN|Infinity|undefined|null|\[object/);
  const { document } = parseHTML(source);
  const all = (selector) => [...document.querySelectorAll(selector)];
  return {
    bytes: source.length,
    text: document.body.textContent,
    figures: all("figcaption a").map((link) => link.textContent),
    rows: all("tbody tr").map((row) => [...row.children].map((cell) => cell.textContent)),
  };
}

describe("a run's page", () => {
  it("measures regret against the uniform menu, and says that a myopic agent never lied", async () => {
    const { text, figures } = await pageOf((dir) => runFolder(dir));
    expect(text).toContain(": 100% of what a uniform menu loses");
    expect(text).toContain("He never lied");
    expect(text).not.toContain("direction");
    expect(figures).toEqual(["regret.svg", "regret-per-round.svg", "menu.svg"]);
  });

  it.each([
    ["the oracle", { principal: "oracle" }],
    ["one round", { principal: "oracle", rounds: 1 }],
    ["a game with one action", { scenario: casePath("one-action") }],
  ])("shows no regret for %s", async (_, settings) => {
    const { text } = await pageOf((dir) => runFolder(dir, settings));
    expect(text).toContain("She lost nothing");
    expect(text).toContain("Her final menu is optimal");
  });

  it("draws regret that turns negative, and labels an approximate look-ahead", async () => {
    const optimality = { exactRounds: 9, approximateRounds: 7, tolerance: 1e-9, largestBound: 0.5 };
    const curve = [3, 0, -500].map((regret, step) => ({ round: 1000 ** step, regret }));
    const { text } = await pageOf((dir) =>
      runFolder(dir, {}, ({ result, details }) => ({
        result: { ...result, regret: -500, optimality },
        details: { ...details, curve },
      })),
    );
    expect(text).toContain("She earned 500 more");
    expect(text).toContain("Regret (linear near 0)");
    expect(text).toContain("approximate in 7 rounds");
  });

  it("follows a real search to the true angles", async () => {
    const { text, figures } = await pageOf((dir) => runFolder(dir, { principal: "practical" }));
    expect(figures).toEqual(expect.arrayContaining(["search.svg", "search-width.svg"]));
    expect(text).toContain("Her last arcs hold 3 of 3 true angles");
  });

  it("stays small for a large game, and says what it leaves out", async () => {
    const scenario = randomScenario({ types: 12, actions: 40, seed: 1 });
    const steps = times(3000, (round) => ({ round, arcs: [{ from: 0, to: 1 / (1 + round) }] }));
    const { text, bytes } = await pageOf((dir) =>
      runFolder(dir, { scenario }, ({ result, details }) => ({
        result,
        details: { ...details, search: { steps, trueAngles: times(12, (type) => type || null) } },
      })),
    );
    expect(text).toContain("The 8 likeliest of 12 types");
    expect(text).toContain("36 others");
    expect(text).toContain("80 of 3,000 steps");
    expect(bytes).toBeLessThan(200_000);
  });
});

describe("a stress test's page", () => {
  it("has the heat map, the ranking, and a mark on approximate agents", async () => {
    const { text, figures, rows } = await pageOf((dir) => stressFolder(dir));
    expect(figures).toEqual(["patience-by-delay.svg", "agents.svg", "agent-gains.svg"]);
    expect(text).toContain("≈80×");
    expect(rows[0].slice(0, 4)).toEqual(["imitator", "breaks", "8,000", "80 (56 to 104)"]);
  });

  it("gives differences where there is no ratio, and no intervals for one seed", async () => {
    const settings = { seeds: 1, ratios: { imitator: -3, myopic: null } };
    const { text } = await pageOf((dir) => stressFolder(dir, settings));
    expect(text).toContain("Her regret, less that against myopic");
    expect(text).toContain("Too few seeds for intervals");
  });

  it("lists the failures when no run finished", async () => {
    const failed = { principal: "practical", agent: "myopic", verdict: "failed", comparison: null };
    const { text } = await pageOf((dir) =>
      stressFolder(dir, {
        agents: [failed],
        patienceByDelay: [{ ...failed, gamma: 0.9, delay: null }],
        worstCase: null,
        failures: [{ error: "she fell silent", command: "sextant run market --seed 4" }],
      }),
    );
    expect(text).toMatch(/1 run failed.*she fell silent.*--seed 4/s);
  });
});

describe("a sweep's page", () => {
  const powers = { root: 0.5, linear: 1, flat: 0 };
  const powerLaw = ({ principal, seed }, round) => seed * round ** (powers[principal] ?? 1);
  const principals = Object.keys(powers);

  it("recovers the exponents of power laws, whatever the order of the horizons", async () => {
    const axes = { principals, rounds: [1e5, 1e3, 1e4] };
    const { rows } = await pageOf((dir) => sweepFolder(dir, axes, powerLaw));
    expect(rows.slice(0, 3)).toEqual([
      ["root", "0.50", "0.50"],
      ["linear", "1.00", "1.00"],
      ["flat", "0.00", "0.00"],
    ]);
  });

  it("fits the last decade within the run when there is one horizon, and one seed will do", async () => {
    const settling = (_, round) => Math.min(round, 10 * Math.sqrt(round));
    const { rows, text } = await pageOf((dir) =>
      sweepFolder(dir, { rounds: [1e5], seeds: 1 }, settling),
    );
    expect(rows[0]).toEqual(["0.50"]);
    expect(text).toContain("One seed, so no intervals");
  });

  it("marks the curves and the cells of an approximate look-ahead", async () => {
    const axes = { agents: ["myopic", "lookahead"], rounds: [1e3] };
    const { text, rows } = await pageOf((dir) => sweepFolder(dir, axes, powerLaw));
    expect(text).toContain("≈ lookahead");
    expect(text).not.toContain("≈ myopic");
    expect(rows.slice(2).map((row) => row.at(-1))).toEqual(["–", "25%"]);
  });

  it.each([0, -1, 1e-16])("fits no exponent to a regret of %d a round", async (rate) => {
    const { rows } = await pageOf((dir) => sweepFolder(dir, {}, (_, round) => rate * round));
    expect(rows[0]).toEqual(["–", "–"]);
  });

  it.each([0, 1, 10])("says what is missing after %i of 27 runs and a failure", async (stored) => {
    const failures = [{ error: "she fell silent", command: "sextant run market" }];
    const { text } = await pageOf((dir) =>
      sweepFolder(dir, { principals }, powerLaw, { stored, failures }),
    );
    expect(text).toContain(`${26 - stored} runs still to play`);
    expect(text).toContain("she fell silent");
  });

  it("stays small for thousands of cells, and says what it leaves out", async () => {
    const axes = { scenarios: times(400, (index) => `game ${index}`), principals, seeds: 1 };
    const { text, figures, bytes } = await pageOf((dir) => sweepFolder(dir, axes, powerLaw));
    expect(figures).toHaveLength(13);
    expect(text).toContain("mean of 400 scenarios");
    expect(text).toContain("leaves out 1,164 curves");
    expect(text).toContain("The first 500 of 3,600 cells");
    expect(bytes).toBeLessThan(500_000);
  });
});
