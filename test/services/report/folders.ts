/** Output folders of each kind, with contents chosen by the test. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { saveRun } from "../../../shared/stored/run/run-folder.js";
import { saveStress } from "../../../shared/stored/stress/stress-folder.js";
import { writeManifest } from "../../../shared/stored/sweep/manifest.js";
import { randomScenario } from "../../../shared/game/random-scenario.js";
import { requestFor } from "../../support/runs.js";

export const AWKWARD_NAMES = ["<script>", "=1+1", `"a" & 'b' </svg>`];

export function awkwardScenario() {
  const scenario = randomScenario({ types: 3, actions: 3, seed: 1 });
  return { ...scenario, types: AWKWARD_NAMES, principalActions: AWKWARD_NAMES };
}

/** Plays a run and saves it, after `edit` has had the chance to change its record. */
export async function runFolder(dir, settings = {}, edit = (record) => record) {
  const request = requestFor(settings);
  const record = edit(await playEmbedded(request));
  saveRun(dir, request, record);
  return record;
}

const measured = (mean, seeds) => ({
  mean,
  low: seeds > 1 ? mean - 0.3 * Math.abs(mean) : null,
  high: seeds > 1 ? mean + 0.3 * Math.abs(mean) : null,
});

function matchup(agent, ratio, seeds) {
  const comparison = {
    seeds,
    regret: measured(100 * (ratio ?? 0), seeds),
    extraRegret: measured(100 * (ratio ?? 1) - 100, seeds),
    regretRatio: ratio === null ? null : measured(ratio, seeds),
    agentGain: measured((ratio ?? 0) / 1000 - 0.01, seeds),
    deviationShare: 0.01,
    approximateShare: ratio > 50 ? 0.5 : null,
  };
  return { principal: "practical", agent, verdict: ratio > 2 ? "breaks" : "holds", comparison };
}

/** `ratios` maps each agent to her regret against him, relative to the myopic one. */
export function stressFolder(
  dir,
  {
    ratios = { imitator: 80, myopic: 1 },
    seeds = 5,
    delays = [0, 100, null],
    failures = [],
    ...rest
  } = {},
) {
  const values = Object.values(ratios);
  const patienceByDelay = delays.flatMap((delay, row) =>
    [0.5, 0.9, 0.99].map((gamma, column) => ({
      ...matchup(`lookahead:gamma=${gamma}`, column >= row ? values[0] : values.at(-1), seeds),
      gamma,
      delay,
    })),
  );
  const run = { principal: "practical", agent: "imitator", seed: 1, command: "sextant run market" };
  saveStress(dir, {
    format: 1,
    scenario: "market",
    principal: "practical",
    rounds: 1e6,
    seeds,
    conclusions: ["She holds."],
    agents: Object.entries(ratios).map(([agent, ratio]) => matchup(agent, ratio, seeds)),
    patienceByDelay,
    patience: null,
    slack: null,
    worstCase: { ...run, regret: 8000 },
    failures: failures.map((failure) => ({ ...run, ...failure })),
    notes: [],
    ...rest,
  });
}

/** A sweep whose regret is `regretOf(run, round)`. Only the first `stored` runs have a result. */
export function sweepFolder(dir, given, regretOf, { stored = Infinity, failures = [] } = {}) {
  const defaults = { scenarios: ["market"], principals: ["practical"], agents: ["myopic"] };
  const axes = { ...defaults, rounds: [1e3, 1e4, 1e5], seeds: 3, ...given };
  const digests = { scenarios: {}, modules: {} };
  writeManifest(dir, { format: 1, kind: "sweep", sextant: "0", name: "grid.yaml", axes, digests });

  const results = [...runsOf(axes)].slice(0, stored).map((run) => ({
    format: 1,
    ...run,
    optimalValue: 1,
    regret: regretOf(run, run.rounds),
    realizedRegret: 0,
    principalReward: 0,
    agentReward: 0,
    estimate: null,
    deviations: { rounds: 0, largest: 0, beyondBound: null },
    stages: [],
    warnings: [],
    optimality:
      run.agent === "lookahead"
        ? { exactRounds: 0, approximateRounds: run.rounds / 4, tolerance: 0, largestBound: 1 }
        : null,
    curve: [1, 10, 100, 1e3, 1e4, 1e5]
      .filter((round) => round <= run.rounds)
      .map((round) => ({ round, regret: regretOf(run, round) })),
  }));
  const lines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join("");
  writeFileSync(join(dir, "results.jsonl"), lines(results));
  writeFileSync(join(dir, "failures.jsonl"), lines(failures));
}

function* runsOf(axes) {
  for (const scenario of axes.scenarios)
    for (const principal of axes.principals)
      for (const agent of axes.agents)
        for (const rounds of axes.rounds)
          for (let seed = 1; seed <= axes.seeds; seed++)
            yield { scenario, principal, agent, rounds, seed };
}
