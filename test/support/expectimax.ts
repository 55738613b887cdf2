/**
 * The paper's objective by literal expectimax: every type, report, action of hers, action of his and
 * outcome, in every round to the horizon. It merges nothing, prunes nothing, and shares no code with
 * the look-ahead or the environment.
 */

/** The situation before round 0. */
export function opening(principal) {
  return { round: 0, principal, commitment: principal.commit(), history: [] };
}

/** The block that the coming round belongs to. */
export function blockAt({ commitment, history }) {
  let before = history.length;
  return commitment.blocks.find((block) => (before -= block.rounds) < 0);
}

/** The situation after one more round. */
export function following({ scenario, horizon }, situation, round) {
  const next = { ...situation, round: situation.round + 1, history: [...situation.history, round] };
  if (next.round === horizon || blockAt(next)) return next;
  const principal = situation.principal.fork();
  let start = 0;
  principal.observe(
    situation.commitment.blocks.map(({ reading, rounds }) =>
      observe(scenario, reading, next.history.slice(start, (start += rounds))),
    ),
  );
  return { ...opening(principal), round: next.round };
}

/** His optimal discounted reward from this situation, before his type is drawn. */
export function expectimax(problem, situation) {
  if (situation.round === problem.horizon) return 0;
  return problem.scenario.prior.reduce((total, chance, type) => {
    const values = choiceValues(problem, situation, type);
    return total + chance * Math.max(...values.map(({ value }) => value));
  }, 0);
}

/** For each report: its `value`, and `byAction[principalAction][agentAction]` where she may act so. */
export function choiceValues(problem, situation, type) {
  const { scenario, gamma } = problem;
  return blockAt(situation).mechanism.map((row, report) => {
    const byAction = row.map((chance, principalAction) =>
      chance === 0
        ? []
        : scenario.outcomeProbabilities[type][principalAction].map((odds, agentAction) =>
            odds.reduce((total, odd, outcome) => {
              if (odd === 0) return total;
              const round = { type, report, principalAction, agentAction, outcome };
              const now = scenario.agentRewards[type][principalAction][agentAction][outcome];
              const later = expectimax(problem, following(problem, situation, round));
              return total + odd * (now + gamma * later);
            }, 0),
          ),
    );
    const value = row.reduce(
      (total, chance, action) =>
        chance === 0 ? total : total + chance * Math.max(...byAction[action]),
      0,
    );
    return { value, byAction };
  });
}

function observe(scenario, reading, rounds) {
  const { kind } = reading;
  const rewardOf = ({ type, principalAction, agentAction, outcome }) =>
    scenario.principalRewards[type][principalAction][agentAction][outcome];
  if (kind === "nothing") return { kind };
  if (kind === "firstReward") return { kind, reward: rewardOf(rounds[0]) };
  if (kind === "reports") {
    const occurred = reading.reports.map((report) =>
      rounds.some((round) => round.report === report),
    );
    return { kind, occurred };
  }
  const keys = ["report", "principalAction", "outcome", "reward"];
  const tallies = [];
  for (const round of rounds) {
    const { report, principalAction, outcome } = round;
    const seen = { report, principalAction, outcome, reward: rewardOf(round), count: 1 };
    const same = tallies.find((tally) => keys.every((key) => tally[key] === seen[key]));
    if (same) same.count += 1;
    else tallies.push(seen);
  }
  const order = (left, right) => keys.reduce((sign, key) => sign || left[key] - right[key], 0);
  return { kind, tallies: tallies.sort(order) };
}
