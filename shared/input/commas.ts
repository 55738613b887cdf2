/** A comma inside a number is never guessed at: 1,500 is 1.5 to some and 1500 to others. */
import { isPair, isScalar, isSeq } from "yaml";
import type { ParsedNode, YAMLMap, YAMLSeq } from "yaml";

/** The fix for a number written with a comma, or null if `written` is no such thing. */
export function commaFix(written: string): string | null {
  const text = written.trim();
  const readings = [
    /^[+-]?\d*,\d+(e[+-]?\d+)? ?%?$/i.test(text) && text.replace(",", "."),
    /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(text) && text.replaceAll(".", "").replace(",", "."),
    /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) && text.replaceAll(",", ""),
  ].filter((reading) => reading !== false);
  return readings.length === 0 ? null : `Write ${readings.join(" or ")}`;
}

/**
 * Between brackets, YAML reads 0,5 as two entries. They are taken for one number when the second
 * cannot stand alone (a key without a value, or a leading zero), or when other commas there are
 * followed by a space and this one is not.
 */
export function findSplitNumber(
  collection: YAMLSeq.Parsed | YAMLMap.Parsed,
  text: string,
): { node: ParsedNode; problem: string } | null {
  const items = collection.items.map((item) =>
    isPair(item) ? { first: item.key, last: item.value } : { first: item, last: item },
  );
  const gaps = items.slice(1).flatMap(({ first: right, last }, index) => {
    const left = items[index].last;
    if (!left || !right) return [];
    return { left, right, valueless: !last, gap: text.slice(left.range[1], right.range[0]) };
  });
  const spaced = isSeq(collection) && gaps.some(({ gap }) => gap === ", ");
  for (const { left, right, valueless, gap } of gaps) {
    if (gap !== "," || !isScalar(left) || !isScalar(right)) continue;
    const written = text.slice(left.range[0], right.range[1]);
    const fix = (spaced || valueless || /^0\d/.test(right.source)) && commaFix(written);
    if (!fix) continue;
    const problem = `"${written}" looks like a number with a comma in it. ${fix}`;
    return { node: left, problem: `${problem}, or put a space after a comma between entries.` };
  }
  return null;
}
