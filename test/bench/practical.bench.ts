/** The figures of docs/practical.md. Name parts to run only those: regret, directions, cases, cost. */
import { CASE_NAMES, casePath, play } from "../support/runs.js";
import { screeningScenarios } from "../support/screening.js";
import { median, medianSeconds, show } from "./measure.js";

/** Far from the seeds that the tests use. */
const FIRST_SEED = 50_000;

/** Each with her longest horizon. A billion rounds of LinUCB take seconds a run, which adds up. */
const PRINCIPALS = [
  ["practical", 1e9],
  ["paper:planner=cells", 1e9],
  ["paper:estimator=wedge,confidence=0.05", 1e7],
  ["paper:confidence=0.05", 1e7],
  ["paper", 1e7],
  ["paper-anytime", 1e7],
  ["pooling", 1e9],
  ["uniform", 1e9],
  ["oracle", 1e9],
];

const rounded = (value) =>
  Number(value.toPrecision(2)).toLocaleString("en-US", { maximumSignificantDigits: 2 });
const percent = (share) => `${rounded(100 * share)}%`;
const tiny = (value) => value.toExponential(1);

async function playAll(scenarios, settings) {
  const results = [];
  for (const scenario of scenarios) results.push(await play({ ...scenario, ...settings }));
  return results;
}

async function regret() {
  const scenarios = screeningScenarios(3, 4, 20, FIRST_SEED);
  const horizons = [1e6, 1e7, 1e9];
  const medianRegret = async (principal, rounds) => {
    const results = await playAll(scenarios, { principal, rounds, agent: "lookahead:gamma=0.9" });
    return Math.round(median(results.map((result) => result.regret)));
  };
  const rows = [["principal", ...horizons.map((rounds) => rounds.toExponential())]];
  for (const [principal, longest] of PRINCIPALS) {
    const row = [principal];
    for (const rounds of horizons.filter((horizon) => horizon <= longest)) {
      const hers = await medianRegret(principal, rounds);
      row.push(`${rounded(hers)} (${percent(hers / (await medianRegret("uniform", rounds)))})`);
    }
    rows.push(rows[0].map((_, column) => row[column] ?? "not run"));
  }
  show("Median regret (and its share of uniform's) against lookahead:gamma=0.9", rows);
}

async function directions() {
  const rows = [
    ["types", "actions", "within 1e-4", "worst found", "beyond bound", "median rounds"],
  ];
  for (const [types, actions] of [
    [2, 5],
    [3, 4],
    [4, 5],
    [6, 6],
    [8, 10],
  ]) {
    const scenarios = screeningScenarios(types, actions, 100, FIRST_SEED);
    const results = await playAll(scenarios, {
      principal: "practical",
      agent: "lookahead:gamma=0.9",
    });
    const estimates = results.map((result) => result.estimate);
    const found = estimates.filter(({ status }) => status === "found");
    rows.push([
      types,
      actions,
      found.filter(({ error }) => error <= 1e-4).length,
      tiny(Math.max(...found.map(({ error }) => error))),
      found.filter(({ error, errorBound }) => error > errorBound).length,
      rounded(median(estimates.map(({ rounds }) => rounds))),
    ]);
  }
  show("Directions on 100 scenarios of each size, 1e6 rounds", rows);
}

async function cases() {
  const rows = [["case", "practical", "pooling"]];
  for (const name of CASE_NAMES) {
    const runs = [1, 2, 3, 4, 5].map((i) => ({ scenario: casePath(name), seed: FIRST_SEED + i }));
    const worst = async (principal) => {
      const results = await playAll(runs, { principal, rounds: 1e8, agent: "lookahead:gamma=0.9" });
      return Math.max(...results.map((result) => result.regret));
    };
    const uniform = await worst("uniform");
    const share = async (principal) =>
      uniform > 1e-3 ? percent((await worst(principal)) / uniform) : "no regret to be had";
    rows.push([name, await share("practical"), await share("pooling")]);
  }
  show("Worst regret of 5 seeds at 1e8 rounds, as a share of uniform's", rows);
}

async function cost() {
  const scenarios = screeningScenarios(3, 4, 10, FIRST_SEED);
  const horizons = [1e6, 1e9, 1e12];
  const times = await medianSeconds(
    horizons.map((rounds) => () => playAll(scenarios, { principal: "practical", rounds })),
  );
  show("Time of one run in this process, against myopic", [
    ["rounds", "ms", "relative"],
    ...horizons.map((rounds, i) => [
      rounds.toExponential(),
      rounded((1000 * times[i]) / scenarios.length),
      rounded(times[i] / times[0]),
    ]),
  ]);
}

const parts = { regret, directions, cases, cost };
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(parts)) {
  if (!(name in parts)) throw new Error(`choose from ${Object.keys(parts).join(", ")}`);
  await parts[name]();
}
