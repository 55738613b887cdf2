import { describe, expect, it } from "vitest";
import { compile, edited, exampleText, refusal, valueOf } from "./support.js";

const PAYOFFS = `NFG 1 R "Three by two" { "Ann" "Bob" } { 3 2 }
1 2  3 4  0 0
-1/2 1e1  .25 -6  1 2
`;

const OUTCOMES = String.raw`NFG 1 D "A \"quoted\" {title}" { "Ann" "Bob" }
{ { "1" "2" "3" } { "1" "2" } }
"a comment
on two lines"
{
{ "" 1, 2 }
{ "second" 3 4 }
{ "" -0.5,10 }
{ "" 1/4, -6E0, }
}
1 2 0 3 4 1
`;

describe("an .nfg file", () => {
  it("lists payoffs with player 1's strategy changing fastest", () => {
    const { principalRewards, agentRewards, types } = compile(PAYOFFS);
    expect(principalRewards.flat(3)).toEqual([1, -0.5, 3, 0.25, 0, 1]);
    expect(agentRewards.flat(3)).toEqual([2, 10, 4, -6, 0, 2]);
    expect(types).toEqual(["Bob"]);
  });

  it("means the same with outcomes or payoffs, and with names or counts", () => {
    const names = '{ { "1" "2" "3" } { "1" "2" } }';
    expect(compile(OUTCOMES)).toEqual(compile(PAYOFFS));
    expect(compile(edited(OUTCOMES, names, "{3 2}"))).toEqual(compile(PAYOFFS));
    expect(compile(edited(PAYOFFS, "{ 3 2 }", names))).toEqual(compile(PAYOFFS));
  });

  it("keeps escaped quotes, and tells empty and repeated labels apart", () => {
    const labels = String.raw`{ { "say \"hi\"" "" "say \"hi\"" } { "a\\" "b" } }`;
    const { principalActions, agentActions } = compile(edited(PAYOFFS, "{ 3 2 }", labels));
    expect(principalActions).toEqual(['say "hi"', "2", 'say "hi" (3)']);
    expect(agentActions).toEqual(["a\\", "b"]);
  });

  it("mixes her strategies on the grid", () => {
    const inspection = exampleText("inspection.nfg");
    expect(valueOf(compile(inspection))).toBeCloseTo(1, 9);
    expect(valueOf(compile(inspection, 4))).toBeCloseTo(2 - 1 / 4, 9);
    expect(compile(PAYOFFS, 2).principalActions[1]).toBe("1/2 (1) + 1/2 (2)");
    expect(refusal(() => compile(PAYOFFS, 1e9))).toMatch(/^f: .*Use a grid of at most 30/);
  });

  it.each([
    ["too few payoffs", PAYOFFS, "-6  1 2", "-6", /^f:3: payoffs: .*needs 12, but the file has 10/],
    ["a decimal comma", PAYOFFS, ".25", "0,25", /^f:3: payoffs: .*has 13\..*with a point/],
    ["a word", PAYOFFS, "3 4", "3 four", /^f:2: payoffs: expected a number, but found "four"/],
    ["a zero denominator", PAYOFFS, "-1/2", "1/0", /^f:3: payoffs: expected a number/],
    ["three players", PAYOFFS, '"Bob"', '"Bob" "Cy"', /^f:1: players: .*3 players, but needs 2/],
    ["one player", PAYOFFS, '"Bob"', "", /^f:1: players: .*1 player, but needs 2/],
    ["three counts", PAYOFFS, "{ 3 2 }", "{ 3 2 1 }", /^f:1: strategies: expected "}"/],
    ["no strategies", PAYOFFS, "{ 3 2 }", "{ 0 2 }", /player 1: a player needs at least one/],
    ["a huge count", PAYOFFS, "{ 3 2 }", "{ 3 9999999999 }", /player 2: .*limit of 1,024/],
    ["another version", PAYOFFS, "NFG 1", "NFG 2", /^f:1: header: .*"NFG 1 R"/],
    ["a game tree", PAYOFFS, "NFG 1", "EFG 2", /^f:1: header: this is a game tree/],
    ["an open quote", PAYOFFS, '"Bob"', '"Bob', /^f:1: players: this quote is never closed/],
    ["a short outcome", OUTCOMES, "3 4 }", "3 }", /^f:7: outcome 2: needs 2 payoffs/],
    ["an unknown outcome", OUTCOMES, "3 4 1", "3 5 1", /^f:11: .*no outcome "5"\. Use 0 to 4/],
    ["too many outcome numbers", OUTCOMES, "3 4 1", "3 4 1 1", /needs 6, but the file has 7/],
  ])("is refused for %s", (_, text, from, to, message) => {
    expect(refusal(() => compile(edited(text, from, to)))).toMatch(message);
  });
});
