import { createRandom } from "../../shared/math/random.js";
import { times } from "../../shared/math/vector.js";

/** A scenario with one agent action and one outcome, from each party's [type][action] values. */
export function scenarioOfValues(agentValues, principalValues, prior?) {
  const table = (values) => values.map((row) => row.map((value) => [[value]]));
  return {
    types: agentValues.map((_, type) => `t${type + 1}`),
    prior: prior ?? agentValues.map(() => 1 / agentValues.length),
    principalActions: agentValues[0].map((_, action) => `x${action + 1}`),
    agentActions: ["a1"],
    outcomes: ["o1"],
    outcomeProbabilities: table(agentValues.map((row) => row.map(() => 1))),
    principalRewards: table(principalValues),
    agentRewards: table(agentValues),
  };
}

/** Uniform draws from [0, 1), or whole numbers below `levels`, which make ties and twins common. */
export function randomValues(seed, types, actions, levels?) {
  const random = createRandom(seed, "values");
  return times(types, () =>
    times(actions, () => (levels ? Math.floor(levels * random()) : random())),
  );
}

/** Seats for `referee` that repeat the given commitments, and plan by the given function. */
export function scriptedSeats(commitments, plan, traits = {}) {
  const heard = { setup: undefined, feedback: [], turns: [] };
  let made = 0;
  const hear = (feedback) => feedback && heard.feedback.push(feedback);
  const principal = {
    introduce: () => ({ spec: "scripted", anytime: false }),
    open: (setup) => void (heard.setup = setup),
    commit: (feedback) => (hear(feedback), commitments[made++ % commitments.length]),
    close: (feedback) => (hear(feedback), {}),
  };
  const agent = {
    open: () => traits,
    plan: (turn) => (heard.turns.push(turn), plan(turn)),
    close: () => ({}),
  };
  return { principal, agent, heard };
}
