import { describe, expect, it } from "vitest";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { playTask } from "../../../lib/suite/play-task.js";
import { loadScenario } from "../../../shared/scenario/load-scenario.js";

const SCENARIO = loadScenario("hidden-effort");
const TASK = { rounds: 1000, seeds: [1, 2, 3], agent: "myopic", uniform: 1, unavoidable: 0 };

/** Plays in this process. Runs for which `fails` holds fail. */
function played(changes, principal, fails = () => false) {
  const play = (requests) =>
    Promise.all(requests.map((run) => (fails(run) ? { error: "crashed" } : playEmbedded(run))));
  return playTask({ ...TASK, ...changes }, SCENARIO, principal, play);
}

it("gives a failed run 0, and says so", async () => {
  expect(await played({}, "oracle", ({ seed }) => seed === 2)).toMatchObject({
    scores: [1, 0, 1],
    regrets: [expect.any(Number), null, expect.any(Number)],
    problem: "1 run failed, the first with: crashed",
  });
});

describe("of several agents, she is judged by", () => {
  /** Each agent has his value on each seed, or null for a crash, and then her regret. */
  function judged(agents, scenario = SCENARIO) {
    const outcome = ({ agent, seed }) => {
      const [values, regret] = agents[agent];
      const agentValues = [{ gamma: 0.9, value: values[seed - 1] }];
      return values[seed - 1] === null ? { error: "crashed" } : { result: { regret, agentValues } };
    };
    const contest = { gamma: 0.9, rivals: Object.keys(agents).slice(1) };
    return playTask({ ...TASK, contest }, scenario, "mine", async (runs) => runs.map(outcome));
  }
  const myopic = [[5, 6, 7], 1];

  it("the one who earns most, though another hurts her more", async () => {
    const task = await judged({ myopic, spiteful: [[6, 7, 8], 900], greedy: [[7, 8, 9], 100] });
    expect(task).toMatchObject({ agent: "greedy", scores: [0.333333, 0.333333, 0.333333] });
  });

  it("the most harmful, where the seeds cannot tell", async () => {
    const task = await judged({ myopic, mild: [[7, 7, 7], 10], harsh: [[8, 5, 6], 100] });
    expect(task.agent).toBe("harsh");
  });

  it("no disguise that gains him nothing", async () => {
    const task = await judged({ myopic, loser: [[4, 5, 6], 900], spiteful: [[5, 6, 7], 900] });
    expect(task).toMatchObject({ agent: "myopic", scores: [1, 1, 1] });
  });

  it("no disguise whose gain is the rounding of rewards with a huge offset", async () => {
    const offset = 1e12;
    const shifted = (entry) => (Array.isArray(entry) ? entry.map(shifted) : entry + offset);
    const scenario = {
      ...SCENARIO.scenario,
      agentRewards: shifted(SCENARIO.scenario.agentRewards),
    };
    const agents = {
      myopic: [shifted([5, 6, 7]), 1],
      spiteful: [shifted([5.001, 6.001, 7.001]), 900],
    };
    expect((await judged(agents, { scenario })).agent).toBe("myopic");
    expect((await judged(agents)).agent).toBe("spiteful");
  });

  it("no lie that helps her", async () => {
    const task = await judged({ myopic: [[5, 6, 7], 100], kind: [[7, 8, 9], -50] });
    expect(task).toMatchObject({ agent: "myopic", regrets: [100, 100, 100] });
  });

  it("none if she crashes against one of them once: all runs score 0", async () => {
    const task = await judged({ myopic, loser: [[4, 5, null], 1] });
    expect(task).toMatchObject({ scores: [0, 0, 0], problem: expect.stringContaining("crashed") });
  });
});

describe("a search for an attack", () => {
  const contest = { gamma: 0.9, effort: 0.02 };

  it("lowers the score of a principal whom it pays to mislead", async () => {
    const task = { rounds: 1e5, contest: { gamma: 0.9999, effort: 0.1 } };
    const attacked = await played(task, "pooling");
    const left = await played({ rounds: task.rounds }, "pooling");
    expect(attacked).toMatchObject({ agent: expect.stringMatching(/^tactic:/), problem: null });
    attacked.scores.forEach((score, run) => expect(score).toBeLessThan(left.scores[run]));
  });

  it("counts if it is light, but not as evidence", async () => {
    expect(await played({ contest }, "oracle")).toMatchObject({
      scores: [1, 1, 1],
      problem: null,
      evidence: "untested",
    });
  });

  it("gives 0 to one who crashes in a single run of it", async () => {
    let runs = 0;
    const fails = ({ excerpt }) => excerpt && ++runs === 4;
    expect(await played({ contest }, "oracle", fails)).toMatchObject({
      scores: [0, 0, 0],
      problem: expect.stringContaining("In the search for an attack, 1 run failed"),
    });
  });

  it("gives 0 to one whom it cannot follow far enough", async () => {
    expect(await played({ contest: { gamma: 0.999, effort: 0.001 } }, "ucb:batch=0")).toMatchObject(
      {
        scores: [0, 0, 0],
        problem: expect.stringContaining("of his discounted weight"),
      },
    );
  });
});
