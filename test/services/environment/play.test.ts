import { describe, expect, it } from "vitest";
import { Match } from "../../../services/environment/match.js";
import { analyseGame } from "../../../shared/game/game.js";
import { randomScenario } from "../../../shared/game/random-scenario.js";
import { createRandom } from "../../../shared/math/random.js";
import { dot, sum, times } from "../../../shared/math/vector.js";

const scenario = randomScenario({ types: 3, actions: 2, seed: 5 });
const game = analyseGame(scenario);
const SAMPLES = 6000;

const commitment = {
  blocks: [
    {
      rounds: 5,
      reading: { kind: "firstReward" },
      mechanism: [
        [0.2, 0.8],
        [1, 0],
        [0.5, 0.5],
      ],
    },
    {
      rounds: 7,
      reading: { kind: "tallies" },
      mechanism: [
        [0.9, 0.1],
        [0.3, 0.7],
        [0, 1],
      ],
    },
  ],
};
const reports = [
  [0.7, 0.2, 0.1],
  [0, 1, 0],
  [0.5, 0.25, 0.25],
];
const actions = [
  { type: 0, principalAction: 1, distribution: [0.5, 0.5] },
  { type: 0, report: 1, principalAction: 1, distribution: [0.1, 0.9] },
  { type: 1, principalAction: 0, distribution: [0.6, 0.4] },
];
const planWith = (wakeOn) => ({
  spans: [
    { rounds: 3, reports: reports.toReversed() },
    { rounds: 9, reports, actions, wakeOn },
  ],
});

/** The game as the paper tells it: one round after another, and one draw after another. */
function literalRounds(plan, random) {
  const pick = (chances) => {
    let rest = random();
    return chances.findIndex((chance) => (rest -= chance) < 0);
  };
  const mechanisms = commitment.blocks.flatMap((block) =>
    times(block.rounds, () => block.mechanism),
  );
  const rounds = [];
  for (const span of plan.spans.flatMap((each) => times(each.rounds, () => each))) {
    const type = pick(scenario.prior);
    const report = pick(span.reports[type]);
    const principalAction = pick(mechanisms[rounds.length][report]);
    const rule = span.actions?.findLast(
      (each) =>
        each.type === type &&
        each.principalAction === principalAction &&
        (each.report ?? report) === report,
    );
    const odds = scenario.outcomeProbabilities[type][principalAction];
    const [first, second] = odds.map((chances, a) =>
      dot(chances, scenario.agentRewards[type][principalAction][a]),
    );
    const agentAction = rule ? pick(rule.distribution) : Number(second > first);
    rounds.push({ type, report, principalAction, agentAction, outcome: pick(odds[agentAction]) });
    if (span.wakeOn?.includes(report)) break;
  }
  return rounds;
}

function playedMatch(plan, seed) {
  const match = new Match({
    game,
    optimalValue: 1,
    horizon: 12,
    seed,
    discount: 0.5,
    traceRounds: 12,
  });
  match.begin(commitment);
  match.play(plan);
  return match;
}

/** The two-sample chi-squared statistic, in standard deviations above what chance would give. */
function discrepancy(left, right) {
  const counts = new Map();
  [left, right].forEach((sample, side) =>
    sample.forEach((key) => counts.set(key, counts.get(key) ?? [0, 0]).get(key)[side]++),
  );
  const cells = [...counts.values()];
  const statistic = sum(cells.map(([a, b]) => (a - b) ** 2 / (a + b)));
  return (statistic - cells.length) / Math.sqrt(2 * cells.length);
}

const STATISTICS = {
  "the number of rounds": (rounds) => rounds.length,
  "the first round": (rounds) => eventOf(rounds[0]),
  "the seventh round": (rounds) => eventOf(rounds[6]),
  "the last round": (rounds) => eventOf(rounds.at(-1)),
  "the joint counts of a type, a report and an outcome": (rounds) =>
    ["type", "report", "outcome"]
      .map((key) => rounds.filter((round) => round[key] === 1).length)
      .join(),
};

function eventOf(round) {
  return (
    round &&
    [round.type, round.report, round.principalAction, round.agentAction, round.outcome].join()
  );
}

describe.each([
  ["without wake-ups", []],
  ["with a rare wake-up", [2]],
  ["with frequent wake-ups", [0, 2]],
])("multinomial play %s", (_, wakeOn) => {
  const plan = planWith(wakeOn);
  const random = createRandom(1);
  const literal = times(SAMPLES, () => literalRounds(plan, random));
  const matches = times(SAMPLES, (seed) => playedMatch(plan, seed));
  const drawn = matches.map((match) => match.trace.rounds);

  it.each(Object.entries(STATISTICS))("agrees with a literal loop on %s", (_, statistic) => {
    expect(discrepancy(literal.map(statistic), drawn.map(statistic))).toBeLessThan(4);
  });

  it("has a pseudo-regret whose mean is that of the realised regret", () => {
    const gaps = matches.map((match) => match.round - match.principalTotal - match.regret.total);
    expect(Math.abs(sum(gaps)) / Math.sqrt(dot(gaps, gaps))).toBeLessThan(4);
  });

  it("counts deviations as a look at each round does", () => {
    const spread = game.agentRange.max - game.agentRange.min;
    for (const match of matches.slice(0, 300)) {
      const losses = match.trace.rounds.map(
        ({ round, type, report, principalAction, agentAction }) => {
          const { agentValues, agentPayoffs } = game.profiles[type];
          const worth = commitment.blocks[Number(round > 5)].mechanism.map((row) =>
            dot(row, agentValues),
          );
          const byAction =
            agentValues[principalAction] - agentPayoffs[principalAction][agentAction];
          return Math.max(Math.max(...worth) - worth[report], byAction);
        },
      );
      expect(match.deviations.totals()).toEqual({
        rounds: losses.filter((loss) => loss > 0).length,
        largest: expect.closeTo(Math.max(...losses), 12),
        beyondBound: losses.filter((loss, at) => loss > (spread * 0.5 ** (11 - at)) / 0.5).length,
      });
    }
  });
});

it("the comparison with a literal loop tells a different policy apart", () => {
  const random = createRandom(1);
  const literal = times(SAMPLES, () => literalRounds(planWith([2]), random).length);
  const drawn = times(SAMPLES, (seed) => playedMatch(planWith([0]), seed).round);
  expect(discrepancy(literal, drawn)).toBeGreaterThan(20);
});
