import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { parseDocument } from "../../../shared/input/document.js";
import { jsonOffset, jsonValue } from "../../../shared/input/large-json.js";
import {
  countSchema,
  headerFields,
  listSchema,
  nameSchema,
  numberSchema,
} from "../../../shared/input/values.js";
import { parseYamlTree, yamlOffset } from "../../../shared/input/yaml-tree.js";
import { LIMITS } from "../../../shared/limits.js";
import { times } from "../../../shared/math/vector.js";
import { refusal } from "../scenario/support.js";

const schema = z.strictObject({
  ...headerFields(1),
  names: listSchema(nameSchema, { min: 1, max: 8 }).optional(),
  numbers: z.array(numberSchema()).optional(),
  count: z.union([countSchema(100), z.strictObject({ from: countSchema() })]).optional(),
  items: z.array(z.strictObject({ name: nameSchema, price: numberSchema() })).optional(),
});
const read = (text) => parseDocument(text, "f").check(schema);

describe("a document", () => {
  it("keeps names as they were written, in YAML and in JSON", () => {
    const names = ["1.10", "007", "no", "true", "null", "1e3", "~", "2026-01-02"];
    expect(read(`names: [${names.join(", ")}]`).names).toEqual(names);
    expect(read(`%YAML 1.1\n---\nnames: [${names.join(", ")}]`).names).toEqual(names);
    expect(read('{\n\t"names": [1.10, true, null]\n}').names).toEqual(["1.10", "true", "null"]);
  });

  it("reads numbers as people write them", () => {
    const { numbers } = read(`numbers: ["0.5", '2', 1/3, 25%, 1e6, 1_000, 010, !!float 3]`);
    expect(numbers).toEqual([0.5, 2, 1 / 3, 0.25, 1e6, 1000, 10, 3]);
  });

  it("reads lists with no spaces at all, or broken over lines, entry by entry", () => {
    expect(read("numbers: [0,5,1,25]").numbers).toEqual([0, 5, 1, 25]);
    expect(read("numbers: [1,2,\n  3,4]").numbers).toEqual([1, 2, 3, 4]);
  });

  it("follows aliases, and lets a key override a merged one", () => {
    const { items } = read("items:\n- &a {name: a, price: 1}\n- *a\n- {name: b, <<: *a}");
    expect(items.map(({ name, price }) => name + price)).toEqual(["a1", "a1", "b1"]);
  });

  it("ignores document markers around its one document", () => {
    expect(read("---\ncount: 1\n...\n---\n").count).toBe(1);
  });

  it("can fail at a path after it was checked, through an alias too", () => {
    const { fail } = parseDocument("a: &list\n  - 1\n  - 2\nb: *list", "f");
    expect(refusal(() => fail(["b", 1], "too large."))).toBe("f:3: b[1]: too large.");
  });
});

describe("a refusal names the line, the field and the fix for", () => {
  it.each([
    ["a decimal comma", "numbers:\n- 1\n- 0,5", /^f:3: numbers\[1\]: .*Write 0\.5,/],
    ["decimal commas in brackets", "\nnumbers: [0,5, 0,5]", /^f:2: numbers: .*Write 0\.5,/],
    ["one among whole numbers", "numbers: [1, 2,5]", /^f:1: numbers: "2,5".*Write 2\.5,/],
    ["one in braces", "items: [{name: a, price: 1,5}]", /^f:1: items\[0\]: .*Write 1\.5,/],
    ["a comma with two readings", "count: 1,500", /^f:1: count: .*Write 1\.500 or 1500,/],
    ["thousands in brackets", "numbers: [100,000]", /^f:1: numbers: .*or 100000,/],
    ["a word for a number", "numbers: [.nan]", /^f:1: numbers\[0\]: expected a number.*1\/4/],
    ["a count out of range", "count: 101", /^f:1: count: .*at most 100, not "101"/],
    ["a misspelt key", "items:\n- name: a\n  prize: 1", /^f:3: items\[0\]\.prize: .*"price"\?/],
    ["a misspelt key in a union", "count: {form: 1}", /^f:1: count\.form: .*"from"\?/],
    ["a missing key", "items:\n- name: a", /^f:2: items\[0\]\.price: this key is missing/],
    ["a key with no value", "count:", /^f:1: count: expected a number, but found nothing/],
    ["a repeated key", "count: 1\ncount: 2", /^f:2: count: this key is given twice/],
    ["a repeated key in JSON", '{"count": 1,\n"count": 2}', /^f:2: count: this key is given twice/],
    ["a list without brackets", "names: a, b", /^f:1: names: expected a list, such as \[a, b\]/],
    ["an empty list", "names: []", /^f:1: names: the list is empty/],
    ["a control character", 'names: ["a\\e[31m"]', /^f:1: names\[0\]: .*control character/],
    ["a tab", "items:\n\t- name: a", /^f:2: .*Indent with spaces/],
    ["an open bracket", "names: [a, b\ncount: 1", /^f:2: .*bracket/],
    ["a JavaScript comment", '{"names": ["a", // first\n"b"]}', /^f:1: start a comment with #/],
    ["a Markdown fence", "```yaml\ncount: 1\n```", /^f:1: remove the ``` lines/],
    ["two documents", "count: 1\n---\ncount: 2", /^f:2: a second document/],
    ["an empty file", "# nothing\n", /^f:1: the file is empty/],
    ["a newer format", "format: 2", /^f:1: format: .*Upgrade Sextant/],
    ["an alias inside its own anchor", "names: &a [*a]", /^f:1: names\[0\]: no finished anchor/],
  ])("%s", (_, text, message) => {
    expect(refusal(() => read(text))).toMatch(message);
  });
});

describe("limits", () => {
  it("stop deep nesting, in YAML and in large JSON", () => {
    for (const text of ["[".repeat(1e5), "- ".repeat(1e5), `{"a": ${"[".repeat(1e6)}`]) {
      expect(refusal(() => read(text))).toMatch(/^f:1: the nesting is deeper than the limit/);
    }
  });

  it("stop aliases that multiply", () => {
    const levels = times(30, (level) => `k${level + 1}: &k${level + 1} [*k${level}, *k${level}]`);
    expect(refusal(() => read(["k0: &k0 1", ...levels].join("\n")))).toMatch(/aliases stand for/);
  });

  it("stop a long list before its entries are read", () => {
    expect(refusal(() => read(`names: [${"[], ".repeat(9)}]`))).toMatch(/9 entries.*limit of 8/);
  });

  it("stop a YAML file with too many values", () => {
    const text = `numbers: [${"1, ".repeat(LIMITS.yamlValues + 1)}]`;
    expect(refusal(() => read(text))).toMatch(/the limit of 500,000 values/);
  });
});

describe("large JSON", () => {
  const numbers = times(30_000, (index) => index / 8);
  const text = JSON.stringify({ numbers, count: 1 }, null, 1);

  it("gives its values, and errors with their lines", () => {
    expect(read(text)).toEqual({ numbers, count: 1 });
    expect(refusal(() => read(text.replace("0.125", '"x"')))).toMatch(/^f:4: numbers\[1\]: /);
    expect(refusal(() => read(text.replace("count", "numbers")))).toMatch(/^f:30004: .*twice/);
  });

  it("has every value in the place where the YAML reader finds it", () => {
    const paths = (value, path = []) =>
      Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, child]) => {
        const here = [...path, Array.isArray(value) ? Number(key) : key];
        return [here, ...paths(child, here)];
      });
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(2), (value, indent) => {
        const json = JSON.stringify({ value, last: [{ value: 1 }, { value: [] }] }, null, indent);
        const tree = parseYamlTree(json, "f");
        expect(jsonValue(json, "f")).toEqual(JSON.parse(json));
        for (const path of paths(JSON.parse(json))) {
          expect(jsonOffset(json, path)).toBe(yamlOffset(tree, path));
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
