/**
 * The figures of docs/robust.md. Name parts to run only those: noise, attacks, spite, large, named,
 * cases, cost. `noise=10` plays ten scenarios or seeds in place of the usual number; `named=1,./mine.yaml`
 * and `cases=1,airline` also say which scenarios, `noise=10,tremble` which agent,
 * and `attacks=10,0.99` which gammas.
 */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { attackWith } from "../../lib/attack/attack.js";
import { attainableAgainst } from "../../lib/solve/attainable.js";
import { withEngine } from "../../lib/sweep/batches.js";
import { AGENTS } from "../../services/agent/registry.js";
import { sum, times } from "../../shared/math/vector.js";
import { PACKAGE_ROOT } from "../../shared/package-info.js";
import { loadScenario } from "../../shared/scenario/load-scenario.js";
import { supervisorOf } from "../../shared/supervisor.js";
import { significant } from "../../shared/text/numbers.js";
import { CASE_NAMES, casePath, play } from "../support/runs.js";
import { screeningScenarios } from "../support/screening.js";
import { node } from "./command-cost.js";
import { median, show } from "./measure.js";

/** She was tuned on scenario seeds from 1,000 to 2,000. */
const FIRST_SEED = 80_000;
const SHARP_QUANTAL = "quantal:temperature=0.001";

const GAMMAS = [0.99, 0.999];

const percent = (share) => `${significant(100 * share, 2)}%`;
const ninetieth = (values) => values.toSorted((a, b) => a - b)[Math.ceil(0.9 * values.length) - 1];
const SPREAD = ["median", "90th", "most"];
const spread = (all) => [median(all), ninetieth(all), Math.max(...all)].map(percent);
const headings = (horizons) => horizons.map((rounds) => rounds.toExponential());
const uniformRegret = async (scenario) => (await play({ scenario, rounds: 1 })).regret;

async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

/** Regret beyond the unavoidable as a share of uniform's against myopic, at points of one run. */
async function shares(settings, horizons) {
  const { curve, optimalValue } = await play({ ...settings, rounds: horizons.at(-1) });
  const best = attainableAgainst(settings.scenario, settings.agent)?.value ?? optimalValue;
  const uniform = await uniformRegret(settings.scenario);
  const perRound = (rounds) => curve.find(({ round }) => round === rounds).regret / rounds;
  return horizons.map((rounds) => (perRound(rounds) - (optimalValue - best)) / uniform);
}

/** She is not told the horizon, so one run serves for all three. */
async function onRandom(types, actions, count, agents) {
  const horizons = [1e4, 1e5, 1e6];
  const scenarios = screeningScenarios(types, actions, count, FIRST_SEED);
  const rows = await inTurn(agents, async (agent) => {
    const runs = await inTurn(scenarios, (one) =>
      shares({ ...one, principal: "robust", agent }, horizons),
    );
    const columns = horizons.map((_, at) => runs.map((run) => run[at]));
    return [agent, ...columns.map((all) => `${percent(median(all))} (${percent(ninetieth(all))})`)];
  });
  show(`Median (90th percentile) of ${count} scenarios of ${types}×${actions}`, [
    ["agent", ...headings(horizons)],
    ...rows,
  ]);
}

const NOISY = [
  "myopic",
  SHARP_QUANTAL,
  "adversary:slack=0.001",
  "tremble:rate=0.05",
  "quantal:temperature=0.01",
];

const noise = (count = 40, name = "") =>
  onRandom(
    3,
    4,
    count,
    NOISY.filter((agent) => agent.startsWith(name)),
  );

const large = (count = 40) => onRandom(6, 8, count, ["myopic", SHARP_QUANTAL]);

/** Each search takes a minute or two, so these print as they come. */
async function attacks(count = 40, ...gammas) {
  const [principal, rounds] = ["robust", 1e7];
  const supervisor = supervisorOf({});
  const byGamma = new Map(
    (gammas.length > 0 ? gammas.map(Number) : GAMMAS).map((one) => [one, []]),
  );
  console.log("\nHer regret at 1e7 rounds against the best attack found");
  await withEngine({ specs: [principal], options: { workers: 1 }, supervisor }, async (batch) => {
    for (const { seed } of screeningScenarios(3, 4, count, FIRST_SEED)) {
      const named = loadScenario(`random:types=3,actions=4,seed=${seed}`);
      const uniform = rounds * (await uniformRegret(named.scenario));
      for (const [gamma, all] of byGamma) {
        const options = { principal, gamma, rounds, seeds: 3, effort: 1 };
        const { regret, agent } = await attackWith(named, options, batch);
        all.push(regret / uniform);
        console.log(`  seed ${seed}, gamma ${gamma}: ${percent(regret / uniform)}  ${agent}`);
      }
    }
  });
  const rows = [...byGamma].map(([gamma, all]) => [String(gamma), ...spread(all)]);
  show(`On ${count} scenarios`, [["gamma", ...SPREAD], ...rows]);
}

/** He tells every such lie that the delay lemma allows, for ever, whether or not it pays him. */
async function spite(count = 40) {
  const scenarios = screeningScenarios(3, 4, count, FIRST_SEED);
  const lies = ["pose=all as random", "pose=all as t1,strike=all but x1"];
  const agents = GAMMAS.flatMap((gamma) => lies.map((lie) => `tactic:${lie},gamma=${gamma}`));
  const rows = await inTurn(agents, async (agent) => {
    const runs = await inTurn(scenarios, (one) =>
      shares({ ...one, principal: "robust", agent }, [1e7]),
    );
    return [agent, ...spread(runs.flat())];
  });
  show(`At 1e7 rounds, on ${count} scenarios`, [["agent", ...SPREAD], ...rows]);
}

async function named(count = 5, ...sources) {
  const horizons = [1e4, 1e5];
  const rows = [["scenario", "agent", ...headings(horizons)]];
  for (const source of sources.length > 0 ? sources : ["freelancers", "airline"]) {
    const { scenario } = loadScenario(source);
    for (const agent of ["myopic", SHARP_QUANTAL]) {
      const runs = times(count, (i) => ({ scenario, agent, seed: FIRST_SEED + i }));
      const hers = await inTurn(runs, (run) => shares({ ...run, principal: "robust" }, horizons));
      const cells = await inTurn(horizons.entries(), async ([at, rounds]) => {
        const other = await inTurn(runs, (run) =>
          shares({ ...run, principal: "practical" }, [rounds]),
        );
        return `${percent(median(hers.map((run) => run[at])))} / ${percent(median(other.flat()))}`;
      });
      rows.push([basename(source), agent, ...cells]);
    }
  }
  show(`robust / practical, median of ${count} seeds`, rows);
}

async function cases(count = 1, ...sources) {
  const examples = readdirSync(join(PACKAGE_ROOT, "examples/scenarios"))
    .filter((file) => !file.endsWith(".csv"))
    .map((file) => file.replace(/\.\w+$/, ""));
  const all = [...examples, ...CASE_NAMES.filter((name) => !examples.includes(name)).map(casePath)];
  // Without options a tactic is myopic.
  const agents = AGENTS.map(({ name }) => name).filter((name) => name !== "tactic");
  console.log(
    `\nHer regret less pooling's at 1e6 rounds, as a share of uniform's\n  ${agents.join("  ")}`,
  );
  for (const source of sources.length > 0 ? sources : all) {
    const { scenario } = loadScenario(source);
    const uniform = 1e6 * (await uniformRegret(scenario));
    if (uniform < 1e-3) continue;
    const cells = await inTurn(agents, async (agent) => {
      const excesses = await inTurn(
        times(count, (i) => FIRST_SEED + i),
        async (seed) => {
          const regretOf = async (principal) =>
            (await play({ scenario, principal, agent, seed })).regret;
          return (await regretOf("robust")) - (await regretOf("pooling"));
        },
      );
      return percent(sum(excesses) / count / uniform).padStart(agent.length);
    });
    console.log(`  ${cells.join("  ")}  ${basename(source)}`);
  }
}

const PRINT_CPU =
  "data:text/javascript,process.on('exit',()=>{const u=process.cpuUsage();console.error(u.user+u.system)})";

function cpuSeconds(types, actions, seed, principal, rounds) {
  const scenario = `random:types=${types},actions=${actions},seed=${seed}`;
  const flags = ["--principal", principal, "--agent", "myopic", "--rounds", rounds, "--json"];
  const { stderr } = node([
    "--import",
    PRINT_CPU,
    join(PACKAGE_ROOT, "dist/cli/main.js"),
    "run",
    scenario,
    ...flags,
  ]);
  return Number(stderr.trim().split("\n").at(-1)) / 1e6;
}

function cost(count = 3) {
  const rows = [
    [3, 4],
    [6, 8],
  ].map(([types, actions]) => {
    const runs = screeningScenarios(types, actions, count, FIRST_SEED).map(({ seed }) =>
      [
        ["practical", "1e6"],
        ["robust", "1e6"],
        ["robust", "1e12"],
      ].map((run) => cpuSeconds(types, actions, seed, ...run)),
    );
    const [other, short, long] = times(3, (at) => median(runs.map((run) => run[at])));
    return [
      `${types}×${actions}`,
      ...[short, short / other, long / short].map((figure) => significant(figure, 2)),
    ];
  });
  show("CPU time of a whole command", [
    ["size", "seconds at 1e6", "over practical's", "1e12 over 1e6"],
    ...rows,
  ]);
}

const parts = { noise, attacks, spite, large, named, cases, cost };
const asked = process.argv.slice(2);
for (const request of asked.length > 0 ? asked : Object.keys(parts)) {
  const [name, count, ...rest] = request.split(/[=,]/);
  if (!(name in parts)) throw new Error(`choose from ${Object.keys(parts).join(", ")}`);
  await parts[name](count && Number(count), ...rest);
}
