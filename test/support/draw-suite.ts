/**
 * Draws a version of the suite into examples/suite, and prints its digests:
 *   npx jiti test/support/draw-suite.ts
 * Scenarios are taken in the order of their seeds, by a rule that looks at the game alone. No
 * learner is played here, so none can have had a part in the choice.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { playEmbedded } from "../../lib/run/play-embedded.js";
import { attainableAgainst } from "../../lib/solve/attainable.js";
import { SETS_FOLDER, taskSet } from "../../lib/suite/sets.js";
import { disguisedGame } from "../../services/agent/disguise/disguise.js";
import { formatDisguise } from "../../services/agent/disguise/notation.js";
import { searchDisguise } from "../../services/agent/disguise/search.js";
import { harshestReply } from "../../services/agent/tactic/tactic.js";
import { solveBenchmark } from "../../shared/game/benchmark.js";
import { analyseGame } from "../../shared/game/game.js";
import { glpkLoaded } from "../../shared/game/lp/glpk.js";
import { argmax, dot, sum, times } from "../../shared/math/vector.js";
import { loadScenario } from "../../shared/scenario/load-scenario.js";
import { parseScenario } from "../../shared/scenario/parse-scenario.js";
import { MARKETS, menuShare, uniformRegret } from "./suite-games.js";

const NOISY = {
  "quantal 0.001": "quantal:temperature=0.001",
  "quantal 0.01": "quantal:temperature=0.01",
  "tremble 0.05": "tremble:rate=0.05",
  "adversary 0.001": "adversary:slack=0.001",
};
const LEARNERS = {
  "no-regret": "no-regret:batch=0.05",
  hedge: "hedge:batch=0.01",
  "swap-regret": "swap-regret:batch=0.01",
};

/** A menu matters if the best single offer keeps this share of the uniform menu's regret. */
const LEAST_MENU_SHARE = 0.15;

/** So near 1 that the last of a million rounds weighs 99% of the first. */
const ENDLESS_PATIENCE = 0.99999999;

const SETS = {
  full: {
    firstSeed: 1_000_001,
    runs: 10,
    rounds: { basic: 1e6, other: 1e6 },
    basic: ["2x3", "2x4", "3x3", "3x4", "3x4", "3x4", "4x4", "4x5"],
    short: ["2x3", "2x4", "3x3", "3x4", "3x4", "4x4"],
    noise: { sizes: ["2x3", "3x4", "3x4", "4x4"], agents: Object.keys(NOISY) },
    patience: { sizes: ["2x3", "2x3", "2x4"], gammas: [0.9, 0.99, 0.999], effort: 1 },
    imitation: ["2x3", "2x4", "3x3", "3x4"],
    learners: ["2x3", "3x3", "3x4"],
    markets: 2,
    scale: ["6x8", "4x24", "8x12", "12x4"],
  },
  quick: {
    firstSeed: 2_000_001,
    runs: 3,
    rounds: { basic: 5e4, other: 1e4 },
    basic: ["2x3", "3x3", "3x4"],
    short: ["2x4", "3x4"],
    noise: { sizes: ["2x3", "3x4"], agents: Object.keys(NOISY).slice(1) },
    patience: { sizes: ["2x3"], gammas: [0.9, 0.99, 0.999], effort: 0.2 },
    imitation: ["2x3", "2x4"],
    learners: ["2x3", "3x3"],
    markets: 1,
    scale: ["6x8", "4x16"],
  },
};

const gameOf = (source) => analyseGame(open(source).scenario);
const open = (source) => loadScenario(source, { relativeTo: SETS_FOLDER });

/**
 * The disguise that pays against a learner of menus, and that against a learner of single offers.
 * None unless the first costs her as much as makes a menu matter: a lie can pay them both.
 */
function disguisesIn(game) {
  const { disguise, gain } = searchDisguise(game);
  const optimum = solveBenchmark(game).value;
  const loss = optimum - solveBenchmark(disguisedGame(game, disguise)).value;
  if (gain === 0 || loss < LEAST_MENU_SHARE * uniformRegret(game)) return [];
  const { prior, principalActions } = game.scenario;
  const worth = (action) =>
    dot(
      prior,
      game.profiles.map(({ agentValues }) => agentValues[action]),
    );
  const earned = (action, reply) =>
    dot(
      prior,
      game.profiles.map((profile) => profile.principalPayoffs[action][reply(profile, action)]),
    );
  const actions = times(principalActions.length, (action) => action);
  // He spoils all offers but one: the best for him of those that she would then keep.
  const kept = (spared) =>
    actions.every(
      (other) =>
        other === spared ||
        earned(other, harshestReply) < earned(spared, (profile) => profile.bestActions[spared]),
    );
  const spared = argmax(actions.map((action) => (kept(action) ? worth(action) : -Infinity)));
  const strike = game.profiles.map((profile) =>
    profile.agentPayoffs.map((payoffs, action) => {
      if (action === spared) return payoffs;
      const harshest = harshestReply(profile, action);
      return payoffs.map((_, reply) => payoffs[harshest] - (reply === harshest ? 0 : 1));
    }),
  );
  return [disguise, strike].map((one) => `imitator:rewards=${formatDisguise(one)},share=1`);
}

/** An agent who replies blind can make the uniform menu a good one, and then it is no reference. */
function uniformStaysPoor(game) {
  const mean = (payoffs, reply) => sum(payoffs.map((byReply) => byReply[reply])) / payoffs.length;
  const earned = game.profiles.map(({ agentPayoffs, principalPayoffs }) =>
    mean(principalPayoffs, argmax(agentPayoffs[0].map((_, reply) => mean(agentPayoffs, reply)))),
  );
  return solveBenchmark(game).value - dot(game.scenario.prior, earned) >= uniformRegret(game) / 2;
}

function drawTasks(set, plan) {
  let seed = plan.firstSeed - 1;
  const random = (size, suits = () => true) => {
    const [types, actions] = size.split("x");
    for (;;) {
      const source = `random:types=${types},actions=${actions},seed=${++seed}`;
      const game = gameOf(source);
      if (menuShare(game) >= LEAST_MENU_SHARE && suits(game)) return source;
    }
  };
  const market = (kind, number) => {
    const file = `${set}-${kind}-${number}.yaml`;
    for (;;) {
      const text = stringify(MARKETS[kind](++seed), {
        collectionStyle: "flow",
        aliasDuplicateObjects: false,
      });
      const share = menuShare(analyseGame(parseScenario(text, file).scenario));
      // Where a receiver has two actions, one scheme for all does as well as a menu.
      if (!(share >= (kind === "persuasion" ? 0 : LEAST_MENU_SHARE))) continue;
      writeFileSync(
        join(SETS_FOLDER, file),
        `# Frozen: a game of the suite's ${set} set.\n${text}`,
      );
      return file;
    }
  };
  const feignable = (game) => disguisesIn(game).length > 0;
  const each = (track, scenarios, variants) =>
    scenarios
      .flatMap((scenario) => variants(scenario).map((variant) => ({ scenario, ...variant })))
      .map((task, index) => ({
        id: `${track}-${index + 1}`,
        track,
        rounds: plan.rounds.other,
        agent: "myopic",
        ...task,
      }));
  const draw = (sizes, suits) => sizes.map((size) => random(size, suits));
  const { noise, patience } = plan;
  const markets = () =>
    Object.keys(MARKETS).flatMap((kind) => times(plan.markets, (i) => market(kind, i + 1)));
  return [
    ...each("basic", draw(plan.basic), () => [{ label: "myopic", rounds: plan.rounds.basic }]),
    ...each("short", draw(plan.short), () => [{ rounds: 1e3 }, { rounds: 1e4 }]),
    ...each("noise", draw(noise.sizes), () =>
      noise.agents.map((label) => ({ label, agent: NOISY[label] })),
    ),
    ...each("patience", draw(patience.sizes, feignable), () =>
      patience.gammas.map((gamma) => ({
        label: `attack at ${gamma}`,
        contest: { gamma, effort: patience.effort },
      })),
    ),
    ...each("imitation", draw(plan.imitation, feignable), (scenario) => [
      {
        label: "imitator",
        contest: { gamma: ENDLESS_PATIENCE, rivals: disguisesIn(gameOf(scenario)) },
      },
    ]),
    ...each("learners", draw(plan.learners, uniformStaysPoor), () =>
      Object.entries(LEARNERS).map(([label, agent]) => ({ label, agent })),
    ),
    ...each("markets", markets(), () => [{}]),
    ...each("scale", draw(plan.scale), () => [{}]),
  ];
}

async function withReferences(task, seeds) {
  const { agent, rounds } = task;
  const scenario = open(task.scenario);
  const regrets = [];
  for (const seed of seeds) {
    const run = { scenario, principal: "uniform", agent, rounds, seed };
    regrets.push((await playEmbedded(run)).result.regret / rounds);
  }
  const optimum = solveBenchmark(analyseGame(scenario.scenario)).value;
  const attainable = task.track === "noise" ? attainableAgainst(scenario.scenario, agent) : null;
  const [uniform, unavoidable] = [
    sum(regrets) / seeds.length,
    Math.max(0, optimum - (attainable?.value ?? optimum)),
  ].map((regret) => Number(regret.toPrecision(12)));
  return { ...task, seeds, uniform, unavoidable };
}

await glpkLoaded;
for (const [set, plan] of Object.entries(SETS)) {
  const tasks = [];
  for (const task of drawTasks(set, plan)) {
    const first = plan.firstSeed + tasks.length * plan.runs;
    tasks.push(
      await withReferences(
        task,
        times(plan.runs, (run) => first + run),
      ),
    );
  }
  const lines = tasks.map((task) => `${JSON.stringify(task)}\n`);
  writeFileSync(join(SETS_FOLDER, `${set}.jsonl`), lines.join(""));
  console.log(taskSet(set, tasks).name);
}
