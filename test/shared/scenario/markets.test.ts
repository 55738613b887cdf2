import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analyseGame } from "../../../shared/game/game.js";
import { dot } from "../../../shared/math/vector.js";
import { parseScenario } from "../../../shared/scenario/parse-scenario.js";
import { compile, edited, refusal, valueOf } from "./support.js";

const notesOf = (text, grid?) => parseScenario(text, "f", grid).notes;

describe("an outside option", () => {
  const JOB = `kind: contract
outcomes: [poor, fine]
revenues: [10, 30]
efforts: [coast, strive]
types:
  - { name: novice, costs: [5, 12], outcomeProbabilities: [[1, 0], [0.5, 0.5]] }
  - { name: veteran, costs: [2, 12], outcomeProbabilities: [[1, 0], [0.5, 0.5]] }
grid: 10
`;

  it("is pointed to when the optimal menu leaves a type with a loss", () => {
    expect(notesOf(JOB)).toEqual([
      expect.stringMatching(/"novice" loses 5 and "veteran" loses 2 a round.*outsideOption/),
    ]);
  });

  it("is not pointed to when only offers that she does not make would lose", () => {
    const text = edited(
      JOB,
      "grid: 10",
      "contracts: [{name: a, payments: 0}, {name: b, payments: [0, 25]}]",
    );
    expect(notesOf(edited(text, "[10, 30]", "[0, 100]"))).toEqual([]);
  });

  it("makes her pay enough, and a type's own wins over the common one", () => {
    expect(valueOf(compile(`${JOB}outsideOption: 0`))).toBeCloseTo(5, 9);
    expect(notesOf(`${JOB}outsideOption: 0`)).toEqual([]);
    const choosy = edited(JOB, "novice,", "novice, outsideOption: 99,");
    expect(valueOf(compile(`${choosy}outsideOption: 0`))).toBeCloseTo(0.5 * 8, 9);
  });

  it("in one type leaves the other bound, with a warning for him alone", () => {
    const text = edited(JOB, "novice,", "novice, outsideOption: 99,");
    expect(valueOf(compile(text))).toBeCloseTo(0.5 * 10, 9);
    expect(notesOf(text)).toEqual([expect.stringMatching(/menu "veteran" loses 2 a round/)]);
  });

  it("keeps its names apart from the file's", () => {
    const { agentActions } = compile(`${edited(JOB, "coast", "decline")}outsideOption: 0`);
    expect(new Set(agentActions).size).toBe(3);
  });

  it("gives each the better of working and declining, and her nothing if he declines", () => {
    const pair = fc.tuple(fc.nat(20), fc.nat(20));
    fc.assert(
      fc.property(pair, pair, fc.integer({ min: -5, max: 15 }), (costs, payments, option) => {
        const chances = [
          [0.75, 0.25],
          [0.5, 0.5],
        ];
        const types = [{ name: "t", costs, outcomeProbabilities: chances }];
        const file = {
          kind: "contract",
          outcomes: ["a", "b"],
          revenues: [4, 24],
          efforts: ["x", "y"],
        };
        const text = JSON.stringify({
          ...file,
          types,
          outsideOption: option,
          contracts: [{ name: "c", payments }],
        });
        const choices = chances.map((row, a) => [
          dot(row, payments) - costs[a],
          dot(row, [4, 24]) - dot(row, payments),
        ]);
        const [best] = [...choices, [option, 0]].sort((p, q) => q[0] - p[0] || q[1] - p[1]);
        const [{ agentValues, principalValues }] = analyseGame(compile(text)).profiles;
        expect([agentValues[0], principalValues[0]]).toEqual(best);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe("an offer's price", () => {
  const shop = (offers) => `kind: pricing\ntypes: [{name: a, values: 0.3}]\noffers: [${offers}]`;
  const namesOf = (offers) => compile(shop(offers)).principalActions;

  it("may be a list or a range, which means the offers written out", () => {
    const written = compile(shop("{price: 0.1}, {price: 0.2}, {price: 0.3}"));
    expect(compile(shop("{price: [0.1, 1/5, 0.3]}"))).toEqual(written);
    expect(compile(shop("{price: {from: 0.1, to: 0.3, step: 0.1}}"))).toEqual(written);
    expect(valueOf(written)).toBeCloseTo(0.3, 12);
  });

  it("is added to the offer's name, and counts once where ranges overlap", () => {
    expect(namesOf("{name: pro, price: {from: 1, to: 2}}, {name: pro, price: [2, 5]}")).toEqual(
      [1, 2, 5].map((price) => `pro at ${price}`),
    );
  });

  it.each([
    ["{price: []}", /^f:3: offers\[0\]\.price: the list is empty/],
    ["{price: [1, x]}", /price\[1\]: expected a number/],
    ["{price: {from: 2, to: 1}}", /price\.to: 1 is below from/],
    ["{price: {from: 1, to: 2, step: 0}}", /price\.step: .*above 0/],
    ["{price: {from: 1, too: 2}}", /price\.too: .*"to"\?/],
    ["{price: {from: 1, to: 1e12}}", /1,000,000,000,000 offers, more than the limit of 512/],
    ["{price: {from: 1, to: 300}}, {price: {from: 301, to: 600}}", /offers\[1\].*600 offers/],
    ['{price: "5,9"}', /5\.9 for one number, or \[5, 9\] for a list/],
  ])("is refused as %s", (offers, message) => {
    expect(refusal(() => compile(shop(offers)))).toMatch(message);
  });
});

describe("a follower's own actions", () => {
  const GAME = `kind: stackelberg
leaderActions: [north, south]
followerActions: [dig, climb, fly]
leaderPayoffs: [[1, 2, 3], [4, 5, 6]]
types:
  - { name: mole, followerActions: [fly, dig], followerPayoffs: [[-1, -2], [-4, -3]] }
  - { name: bird, followerPayoffs: [[0, 0, 1], [0, 1, 0]] }
grid: 1`;
  const choicesOf = ({ principalRewards, agentRewards }, type, x) =>
    new Set(agentRewards[type][x].map(([his], a) => `${principalRewards[type][x][a]} ${his}`));

  it("are all that he has, and pick their columns of her table by name", () => {
    const scenario = compile(GAME);
    expect(choicesOf(scenario, 0, 0)).toEqual(new Set(["3 -1", "1 -2"]));
    expect(choicesOf(scenario, 0, 1)).toEqual(new Set(["6 -4", "4 -3"]));
    expect(scenario.agentActions).toEqual([
      "fly (mole) / dig (bird)",
      "dig (mole) / climb (bird)",
      "fly",
    ]);
    expect(valueOf(scenario)).toBeCloseTo((4 + 5) / 2, 9);
  });

  it("need no list at the top", () => {
    const text = `kind: stackelberg\nleaderActions: [a]\nleaderPayoffs: 2\ntypes:
  - { name: p, followerActions: [x], followerPayoffs: -1 }
  - { name: q, followerActions: [y, z], followerPayoffs: [[0, 1]], leaderPayoffs: [[9, 4]] }`;
    expect(valueOf(compile(text))).toBeCloseTo(3, 9);
  });

  it("are the first ones, with a note, if both his tables are narrower", () => {
    const text = edited(GAME, "followerActions: [fly, dig]", "leaderPayoffs: [[3, 1], [6, 4]]");
    expect(compile(text).principalRewards).toEqual(compile(GAME).principalRewards);
    expect(notesOf(text)).toEqual([expect.stringMatching(/"mole".*only the first: dig, climb/)]);
  });

  it.each([
    ["[fly, dig]", "[fly, swim]", /types\[0\]\.leaderPayoffs: .*no column for "swim"/],
    ["followerActions: [fly, dig],", "", /only 2 of the 3.*his own followerActions/],
    ["followerActions: [dig, climb, fly]", "", /types\[1\]\.followerActions: this key is missing/],
  ])("are refused when %s becomes %j", (from, to, message) => {
    expect(refusal(() => compile(edited(GAME, from, to)))).toMatch(message);
  });
});

describe("a leader without a grid", () => {
  const game = (payoffs) => `NFG 1 R "" { "A" "B" } { 2 2 }\n${payoffs}`;
  const MIXING_PAYS = game("1 2  0 0  7 0  4 1");

  it("is told the coarsest grid that earns the most", () => {
    expect(notesOf(MIXING_PAYS)).toEqual([expect.stringMatching(/with --grid 3 she earns 5\.$/)]);
  });

  it("is told nothing if mixing does not pay, or she chose a grid", () => {
    expect(notesOf(game("9 1  0 0  0 0  1 1"))).toEqual([]);
    expect(notesOf(MIXING_PAYS, 1)).toEqual([]);
  });
});

describe("a file that Python wrote", () => {
  const job = (chances) => `kind: contract\noutcomes: [a, b]\nrevenues: [0, 1]\nefforts: [e]
types: [{name: w, costs: 0, outcomeProbabilities: [[${chances}]]}]\ngrid: 2.0000000000000004`;

  it("may have rounding noise beyond a bound or around a whole number, but no more", () => {
    expect(compile(job(`${0.3 - 0.1 - 0.2}, 1.0000000000000002`))).toEqual(compile(job("0, 1")));
    expect(refusal(() => compile(job("-1e-9, 1")))).toMatch(/at least 0/);
    expect(refusal(() => compile(edited(job("0, 1"), "0000000000004", "1")))).toMatch(/whole/);
  });

  it.each(["", " ".repeat(2e5)])(
    "may have null for any optional key but a name, at any size",
    (padding) => {
      const file = (none) => ({
        ...{ kind: "pricing", description: none, format: none, goods: none, costs: none },
        types: [{ name: "a", prior: none, values: 4 }],
        offers: [{ price: { from: 1, to: 2, step: none } }],
      });
      expect(parseScenario(JSON.stringify(file(null)) + padding, "f")).toEqual(
        parseScenario(JSON.stringify(file(undefined)), "f"),
      );
    },
  );

  it("keeps null as a name wherever one may stand, and refuses it as a number", () => {
    const text =
      "kind: pricing\ngoods: [tea, null]\ntypes: [{name: null, values: 4}]\noffers:\n" +
      "  [{name: null, goods: tea, price: 1}, {name: , goods: null, price: 2}]";
    const principalActions = ["null", "null at 2"];
    expect(compile(text)).toMatchObject({ types: ["null"], principalActions });
    expect(refusal(() => compile(edited(text, "4", "~")))).toMatch(/values: .*found null/);
  });

  it("may have tuples, but is told what to do about numpy's objects", () => {
    const withRevenues = (value) => compile(edited(job("0, 1"), "[0, 1]", value));
    expect(withRevenues("!!python/tuple [0, 1]")).toEqual(compile(job("0, 1")));
    expect(refusal(() => withRevenues("!!python/object/apply:numpy.array [[0, 1]]"))).toMatch(
      /^f:3: revenues: the tag !!python\/object\/apply:numpy\.array .*\.tolist\(\)/,
    );
    expect(refusal(() => withRevenues("[np.float64(0.0), 1]"))).toMatch(/\.tolist\(\)/);
  });

  it("is offered both readings of a row without brackets", () => {
    expect(refusal(() => compile(edited(job("0, 1"), "[0, 1]", "3,7")))).toMatch(
      /revenues: .*Write 3\.7 for one number, or \[3, 7\] for a list/,
    );
  });
});

it.each([
  ["# A game\n[1  1] :\t[ 0.5 2.0 ]\n", /^f:2: this is GAMUT's.*-output GambitOutput/],
  ['<?xml version="1.0"?>\n<gambit:document>', /^f:1: .*\.gbt.*export.*\.nfg/],
])("another program's game file is named, with the way to bring it in", (text, message) => {
  expect(refusal(() => compile(text))).toMatch(message);
});
