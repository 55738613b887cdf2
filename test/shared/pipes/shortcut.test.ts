import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { replyFromJson, requestToJson } from "../../../shared/pipes/json.js";
import { frequentReply, frequentRequest } from "../../../shared/pipes/shortcut.js";
import { decodeReply, decodeRequest, encodeRequest } from "../../../shared/wire/envelope.js";
import { commitmentFromWire } from "../../../shared/wire/game-codec.js";
import { sextant } from "../../../shared/wire/generated/sextant.js";
import { feedbackToWire } from "../../../shared/wire/principal-codec.js";

const few = (item) => fc.array(item, { maxLength: 3 });
const [index, count] = [fc.nat(2), fc.oneof(fc.nat(2), fc.maxSafeNat())];
const reward = fc.oneof(fc.constant(0), fc.double({ noNaN: true, noDefaultInfinity: true }));

it("a request to a principal is the very line that the general conversion writes", () => {
  const tally = fc.record({ report: index, principalAction: index, outcome: index, reward, count });
  const observation = fc.record({
    kind: fc.constantFrom("nothing", "reports", "firstReward", "tallies"),
    occurred: few(fc.boolean()),
    reward,
    tallies: few(tally),
  });
  const commit = fc.record({ feedback: fc.option(few(observation)).map(feedbackToWire) });
  const fork = fc.record({ source: count, copy: count, commits: few(commit), release: few(count) });
  fc.assert(
    fc.property(fc.oneof(fc.record({ commit }), fc.record({ fork })), (body) => {
      const bytes = encodeRequest("sextant:reply:1", 7, body);
      const { line } = requestToJson(bytes);
      expect(frequentRequest("sextant:reply:1", 7, body)).toBe(line);
      // As a service passes it on.
      expect(frequentRequest("sextant:reply:1", 7, decodeRequest(bytes))).toBe(line);
    }),
  );
});

describe("a reply", () => {
  const BLOCK = `{"mechanism":[{"values":[0.25,0.75]}],"rounds":"3","reading":"READING_REPORTS","reports":[1]}`;
  const COMMITMENT = `{"blocks":[${BLOCK}],"stage":"one"}`;
  const lineOf = (body) => `{"version":1,"sequence":"7",${body}}`;
  const meaningOf = ({ body, choice, commitment, forked }) => ({
    body,
    index: choice?.index,
    key: forked?.key,
    commitment: choice ? null : commitmentFromWire(commitment ?? forked.commitment),
  });

  it.each([
    `"choice":{"index":2}`,
    `"choice": {}`,
    `"commitment":${COMMITMENT}`,
    `"commitment":{"stage":null,"blocks":[{"rounds":9007199254740991,"mechanism":[{"values":[-0.0,1]}]}]}`,
    `"forked":{"commitment":${COMMITMENT},"key":"[1, \\"é\\"]"}`,
    `"forked":{"commitment":${COMMITMENT}}`,
  ])("of the usual kind means what it does by the general conversion: %s", (body) => {
    const line = lineOf(body);
    const general = decodeReply(sextant.v1.Reply.encode(replyFromJson(line)).finish());
    expect(meaningOf(frequentReply(line, 7))).toEqual(meaningOf(general));
  });

  it("that was read before is still held to its sequence", () => {
    const line = lineOf(`"choice":{"index":1}`);
    expect(frequentReply(line, 7).choice.index).toBe(1);
    expect(frequentReply(line, 8)).toBeUndefined();
    expect(frequentReply(line.replace("7", "8"), 8).choice.index).toBe(1);
  });

  it.each([
    [`"version":1`, `"version":2`],
    [`"7"`, `"8"`],
    [`"7"`, `"7","choice":{}`],
    [`"commitment"`, `"failure"`],
    [`"stage"`, `"later"`],
    [`"one"`, `1`],
    [`"one"`, `"\\ud83d"`],
    [`[${BLOCK}]`, BLOCK],
    [`{"values":[0.25,0.75]}`, `[0.25,0.75]`],
    [`0.25`, `"0.25"`],
    [`0.25`, `1e999`],
    [`"3"`, `1.5`],
    [`"3"`, `-3`],
    [`"3"`, `""`],
    [`"3"`, `"9007199254740993"`],
    [`"READING_REPORTS"`, `1`],
    [`[1]`, `[4294967296]`],
    [`}}`, `}`],
  ])("is left to the general conversion if %s is %s", (usual, unusual) => {
    const line = lineOf(`"commitment":${COMMITMENT}`);
    expect(frequentReply(line.replace(usual, unusual), 7)).toBeUndefined();
  });
});
