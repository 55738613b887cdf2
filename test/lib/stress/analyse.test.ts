import { describe, expect, test } from "vitest";
import { analyse } from "../../../lib/stress/analyse.js";
import { conclude } from "../../../lib/stress/conclusions.js";
import { cellsOf, lookaheadAt, mainAgents, pairingKey } from "../../../lib/stress/pairings.js";
import { parseSpec } from "../../../shared/strategy/spec.js";
import { isExact } from "../../../lib/stress/play.js";

const DESIGN = {
  principal: "practical",
  gammas: [0.5, 0.9, 0.99],
  delays: [0, 100],
  slacks: [0, 0.1],
  agents: [],
  hasDelayOption: true,
  foreseeable: true,
};

const TACTIC = (gamma) => `tactic:strike=all,gamma=${gamma}`;
const searched =
  (thorough, more = {}) =>
  (gamma) => ({
    agent: TACTIC(gamma),
    words: "He strikes.",
    from: 0,
    searched: { thorough, candidates: 9, failures: 0, error: null },
    ...more,
  });

/**
 * Analyses made-up runs. `runOf` gives her regret, or `{ regret, value }`, or null for a failure.
 * Without an `attack` the look-ahead is exact.
 */
function analysed(runOf, { design = DESIGN, attack, unavoidable = () => undefined } = {}) {
  const cells = cellsOf(design).map((cell) => ({ ...cell, attack: attack?.(cell.gamma) ?? null }));
  const pairings = [
    ...mainAgents(design).map((agent) => ({ principal: design.principal, agent })),
    ...cells.flatMap(({ defender, gamma, attack }) =>
      ["myopic", lookaheadAt(gamma), attack?.agent ?? [], design.agents]
        .flat()
        .map((agent) => ({ ...defender, agent })),
    ),
  ];
  const outcomeOf = ({ principal, agent }, seed) => {
    const { name, options } = parseSpec(agent);
    const run = runOf({ agent, name, seed, ...parseSpec(principal).options, ...options });
    if (run === null) return { error: "it broke" };
    const { regret = run, value = 0 } = run;
    const optimality = name === "lookahead" ? { approximateRounds: attack ? 1 : 0 } : null;
    const agentValues = design.gammas.map((gamma) => ({ gamma, value }));
    const fixed = { rounds: 1, optimalValue: 1e5, agentReward: 0, deviations: { rounds: 0 } };
    return { result: { ...fixed, regret, agentValues, optimality } };
  };
  const entries = pairings.map((pairing) => [
    pairingKey(pairing),
    { pairing, outcomes: [1, 2, 3].map((seed) => outcomeOf(pairing, seed)) },
  ]);
  const command = ({ agent }, seed) => `play ${agent} ${seed}`;
  const yardstick = { stakes: 1e6, leastGain: 1e-9, unavoidable, command };
  return analyse(design, { pairings: new Map(entries), cells }, yardstick);
}

/** She breaks once gamma passes what her delay allows, and a fixed delay has a cost of its own. */
function byPatience({ gamma = 0, delay, seed }) {
  const safe = { 0: 0.5, 100: 0.9, undefined: 0.9 }[delay];
  return (delay === "100" ? 5000 : 1000) * (gamma > safe ? 10 : 1) + seed;
}

test("a pairing has one key, however it is spelt", () => {
  const key = (principal, agent, addedDelay) => pairingKey({ principal, agent, addedDelay });
  expect(key("practical:delay=1e2", "lookahead:gamma=9/10")).toBe(
    key("practical:delay=100", "lookahead:gamma=0.9"),
  );
  expect(key("./hers.mjs", "myopic", 100)).not.toBe(key("./hers.mjs", "myopic"));
});

test("each delay is judged against the myopic agent at that delay", () => {
  const verdicts = analysed(byPatience).patienceByDelay.map(({ verdict }) => verdict);
  expect(verdicts.join(" ")).toBe("holds breaks breaks holds holds breaks holds holds breaks");
});

test("the breaking points and the worst case are those of the principal as given", () => {
  expect(analysed(byPatience)).toMatchObject({
    patience: { holdsUpTo: 0.9, breaksAt: 0.99 },
    slack: { holdsUpTo: 0.1, breaksAt: null },
    worstCase: { principal: "practical", agent: "lookahead:gamma=0.99", seed: 3, regret: 10_003 },
  });
});

test("the conclusions name a cure only where there is one, with its evidence and the limit", () => {
  const words = conclude(DESIGN, analysed(byPatience)).join("\n");
  expect(words).toMatch(
    /gamma 0\.9 .*Her own delay cures it \(proved\), and so does a delay of 100/,
  );
  expect(words).toMatch(/gamma 0\.99 .*a loss of 9% of her optimal reward. No delay tried/);
  expect(words).toContain("holds up to gamma 0.9, and breaks at gamma 0.99");
  expect(words).toContain("adds more than 1,002");
});

test("a delay that costs more than the attack is no cure", () => {
  const costly = ({ gamma, delay }) => (delay === "0" ? (gamma ? 5000 : 1000) : 50_000);
  expect(conclude(DESIGN, analysed(costly)).join()).toContain("cost her more than he does");
});

describe("evidence", () => {
  test("is a search where the look-ahead was approximate, and the words say so", () => {
    const analysis = analysed(byPatience, { attack: searched(true) });
    expect(new Set(analysis.patienceByDelay.map(({ evidence }) => evidence))).toEqual(
      new Set(["searched"]),
    );
    const words = conclude(DESIGN, analysis).join();
    expect(words).toContain("cures it (as far as a search shows)");
    expect(words).not.toContain("proved");
  });

  test("that is untested never lets her hold, or a delay cure", () => {
    const analysis = analysed(byPatience, { attack: searched(false) });
    const onPatience = [
      ...analysis.patienceByDelay,
      ...analysis.agents.filter((row) => row.evidence),
    ];
    expect(new Set(onPatience.map(({ verdict }) => verdict))).toEqual(
      new Set(["unclear", "breaks"]),
    );
    expect(analysis.patience.holdsUpTo).toBeNull();
    expect(conclude(DESIGN, analysis).join()).not.toContain("cures it");
  });

  test("is untested if the attacker failed on a seed", () => {
    const runOf = ({ name, seed }) => (name === "tactic" && seed === 2 ? null : 1000);
    const [cell] = analysed(runOf, { attack: searched(true) }).patienceByDelay;
    expect(cell).toMatchObject({ verdict: "unclear", evidence: "untested" });
  });

  test("is untested if every run of the look-ahead failed", () => {
    const runOf = ({ name }) => (name === "lookahead" ? null : 1000);
    const analysis = analysed(runOf, { attack: searched(true) });
    expect(analysis.patienceByDelay[0]).toMatchObject({ verdict: "unclear", evidence: "untested" });
    expect(conclude(DESIGN, analysis).join()).toContain("She is not shown to hold against");
  });

  test.each([[[0.9]], [[]]])("covers the user's own look-ahead, beside gammas %j", (gammas) => {
    const design = { ...DESIGN, gammas, agents: ["lookahead:gamma=9/10"] };
    const { agents } = analysed(() => 1000, { design, attack: searched(false) });
    const row = agents.find(({ agent }) => agent === design.agents[0]);
    expect(row).toMatchObject({ verdict: "unclear", evidence: "untested" });
  });

  test("is no proof unless he was exact on every seed", () => {
    const run = (approximateRounds) => ({ result: { optimality: { approximateRounds } } });
    expect(
      [
        [run(0), run(0)],
        [run(0), run(1)],
        [run(0), { error: "" }],
      ].map(isExact),
    ).toEqual([true, false, false]);
  });

  test("is no proof if another agent earns more than the exact look-ahead", () => {
    const runOf = ({ name }) => ({ regret: 1000, value: name === "imitator" ? 1 : 0 });
    expect(analysed(runOf).patienceByDelay.at(-1).evidence).toBe("untested");
  });
});

describe("she is judged by", () => {
  const design = { ...DESIGN, gammas: [0.9], agents: ["./mine.mjs"] };
  const harmless = (value) => ({ regret: 1000, value });
  const harmful = (value) => ({ regret: 90_000, value });

  test.each([
    [
      "a tactic that earns more",
      { lookahead: harmless(1), tactic: harmful(2) },
      "tactic",
      "breaks",
    ],
    [
      "a look-ahead who earns more",
      { lookahead: harmless(2), tactic: harmful(1) },
      "lookahead",
      "holds",
    ],
    ["the more harmful of two who tie", { tactic: harmful(0) }, "tactic", "breaks"],
    [
      "the user's agent, if he earns most",
      { lookahead: harmless(1), "./mine.mjs": harmful(2) },
      "./mine.mjs",
      "breaks",
    ],
    ["no user's agent who merely ties", { "./mine.mjs": harmful(0) }, "lookahead", "holds"],
    ["no attacker who loses", { lookahead: harmful(-1), tactic: harmful(-1) }, "myopic", "holds"],
  ])("%s", (_, runs, winner, verdict) => {
    const runOf = ({ name }) => runs[name] ?? harmless(0);
    for (const cell of analysed(runOf, { design, attack: searched(true) }).patienceByDelay) {
      expect([parseSpec(cell.agent).name, cell.verdict]).toEqual([winner, verdict]);
    }
  });

  test("a late tactic that pays, though a harmless look-ahead gains earlier", () => {
    const attack = searched(true, { from: 100, lateGain: { mean: 1, low: 0.5, high: 2 } });
    const runOf = ({ name }) =>
      name === "tactic" ? harmful(0) : harmless(name === "lookahead" ? 0.1 : 0);
    expect(analysed(runOf, { design, attack }).patienceByDelay[0].verdict).toBe("breaks");
  });

  test("no user's agent whose lead may be luck", () => {
    const runOf = ({ name, seed }) => (name === "./mine.mjs" ? harmful(seed - 1.5) : harmless(0));
    const [cell] = analysed(runOf, { design, attack: searched(true) }).patienceByDelay;
    expect(cell.verdict).toBe("holds");
  });

  test("no late tactic that loses, as seen from where he begins", () => {
    const attack = searched(true, { from: 100, lateGain: { mean: -1, low: -2, high: -0.5 } });
    const runOf = ({ name }) => (name === "tactic" ? harmful(0) : harmless(0));
    const { patienceByDelay, agents } = analysed(runOf, { design, attack });
    expect(patienceByDelay[0].verdict).toBe("holds");
    expect(agents[0]).toMatchObject({ agent: TACTIC(0.9), cause: "mistakes" });
  });
});

test("a look-ahead's own row does not say that she holds where a tactic breaks her", () => {
  const runOf = ({ name }) => (name === "tactic" ? { regret: 90_000, value: 1 } : 1000);
  const { agents } = analysed(runOf, { attack: searched(true) });
  expect(agents.find(({ agent }) => agent === lookaheadAt(0.9)).verdict).toBe("unclear");
});

test("profit is kept apart from mistakes, and she is not blamed for the unavoidable", () => {
  const values = { imitator: 1, random: -1, tremble: -1 };
  const runOf = ({ name }) => (name in values ? { regret: 51_000, value: values[name] } : 1000);
  const unavoidable = (agent) => ({
    regret: agent.startsWith("tremble") ? 49_500 : 0,
    exact: true,
  });
  const { agents } = analysed(runOf, { unavoidable });
  const row = (name) => agents.find(({ agent }) => agent.startsWith(name));
  expect(row("imitator")).toMatchObject({ verdict: "breaks", cause: "profit" });
  expect(row("random")).toMatchObject({ verdict: "breaks", cause: "mistakes" });
  const comparison = {
    extraRegret: { mean: 50_000 },
    harm: { mean: 500 },
    harmRatio: { mean: 1.5 },
  };
  expect(row("tremble")).toMatchObject({ verdict: "holds", cause: null, comparison });
});

test("a failed run drops its seed from both sides, and is listed", () => {
  const { agents, failures } = analysed(({ agent, seed }) =>
    agent === "imitator" && seed === 3 ? null : 1000 * seed,
  );
  const { comparison, verdict } = agents.find(({ agent }) => agent === "imitator");
  expect(verdict).toBe("unclear");
  expect(comparison).toMatchObject({ seeds: 2, extraRegret: { mean: 0 } });
  expect(failures).toMatchObject([{ seed: 3, error: "it broke", command: "play imitator 3" }]);
});

test("nothing is claimed if every run fails", () => {
  const analysis = analysed(() => null);
  expect(analysis).toMatchObject({ worstCase: null, slack: { holdsUpTo: null, breaksAt: null } });
  expect(analysis.agents.every(({ verdict }) => verdict === "failed")).toBe(true);
  expect(conclude(DESIGN, analysis)).toEqual(["She finished no run against the myopic agent."]);
});
