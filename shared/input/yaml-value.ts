/** Turns YAML's syntax tree into lists, objects and text, and refuses what would be misread. */
import { isAlias, isScalar, isSeq } from "yaml";
import type { Alias, Document, ParsedNode, YAMLMap, YAMLSeq } from "yaml";
import { formatCount, LIMITS } from "../limits.js";
import { findSplitNumber } from "./commas.js";
import { describe, errorAt, isObject, lineAt, REPEATED_KEY, type Path } from "./place.js";
import { isBlank } from "./yaml-tree.js";

const MERGE_KEY = "<<";
const NULL_WORD = /^(null|Null|NULL|~)$/;
/** What Python writes for an object that only Python can build again. Its tuples are plain lists. */
const PYTHON_OBJECT = /^tag:yaml\.org,2002:(python\/(object\/|name:|module:|complex).*)/;

export function yamlValue(tree: Document.Parsed, text: string, file: string): unknown {
  return new Converter(text, file).convert(tree.contents, []);
}

/**
 * As a key's value, an unquoted null leaves an optional key out, but is a name where one may stand.
 * Only the schema knows which, so it gets a symbol that carries the word.
 */
function isNullWord(node: ParsedNode | null): boolean {
  return isScalar(node) && node.type === "PLAIN" && NULL_WORD.test(node.source);
}

class Converter {
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  /** How many values the result would hold so far, were each alias a copy. */
  private size = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {}

  convert(node: ParsedNode | null, path: Path): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.follow(node, path);
    const python = PYTHON_OBJECT.exec(node.tag ?? "");
    if (python) {
      const fix = "Dump plain values: .tolist() makes them of numpy's arrays and numbers.";
      this.refuse(node, path, `the tag !!${python[1]} marks a Python object. ${fix}`);
    }
    const sizeBefore = this.size++;
    let value: unknown;
    if (isScalar(node)) value = isBlank(node) ? null : node.source;
    else {
      const split = node.flow ? findSplitNumber(node, this.text) : null;
      if (split) this.refuse(split.node, path, split.problem);
      value = isSeq(node) ? this.list(node, path) : this.object(node, path);
    }
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - sizeBefore });
    return value;
  }

  private follow(alias: Alias.Parsed, path: Path): unknown {
    const anchored = this.anchors.get(alias.source);
    if (!anchored) {
      const problem = `no finished anchor above is called ${describe(alias.source)}.`;
      this.refuse(alias, path, `${problem} Put quotes around text that starts with *.`);
    }
    this.size += anchored.size;
    if (this.size > LIMITS.aliasedValues) {
      const limit = formatCount(LIMITS.aliasedValues);
      this.refuse(alias, path, `the aliases stand for more than the limit of ${limit} values.`);
    }
    return anchored.value;
  }

  private list(list: YAMLSeq.Parsed, path: Path): unknown[] {
    return list.items.map((item, index) => this.convert(item, [...path, index]));
  }

  private object(map: YAMLMap.Parsed, path: Path): object {
    const entries = new Map<string, unknown>();
    for (const { key, value } of map.items) {
      if (!isScalar(key)) this.refuse(key ?? map, path, "a key must be plain text.");
      const place = [...path, key.source];
      if (entries.has(key.source)) this.refuse(key, place, REPEATED_KEY);
      const converted = this.convert(value, place);
      if (key.source === MERGE_KEY && ![converted].flat().every(isObject)) {
        this.refuse(key, place, `only keys with values can be merged, not ${describe(converted)}.`);
      }
      entries.set(key.source, isNullWord(value) ? Symbol(String(converted)) : converted);
    }
    const merged = [entries.get(MERGE_KEY) ?? []].flat().reverse() as object[];
    entries.delete(MERGE_KEY);
    return Object.fromEntries([...merged.flatMap((base) => Object.entries(base)), ...entries]);
  }

  private refuse(node: ParsedNode, path: Path, problem: string): never {
    throw errorAt(this.file, lineAt(this.text, node.range[0]), path, problem);
  }
}
