/** A seller's offers. An entry with a list or a range of prices stands for an offer at each. */
import { z } from "zod";
import { checkValue } from "../../input/check-value.js";
import { describe, isObject, type Fail, type Path } from "../../input/place.js";
import { expandRange, rangeSchema, type Sequence } from "../../input/range.js";
import { listSchema, nameSchema, NUMBER_JSON_SCHEMA, optionalName } from "../../input/values.js";
import { formatCount, LIMITS } from "../../limits.js";
import { times } from "../../math/vector.js";
import { suggest } from "../../suggest.js";
import { repeatProblem } from "./fields.js";
import type { CsvListFormat } from "./named-lists.js";
import { readEntry, refuseBareList } from "./tables.js";

const PRICE_FORMS = [
  NUMBER_JSON_SCHEMA,
  { type: "array", minItems: 1, items: NUMBER_JSON_SCHEMA },
  { ...z.toJSONSchema(rangeSchema, { io: "input", target: "draft-7" }), $schema: undefined },
];

export const offerSchema = z.strictObject({
  name: optionalName(nameSchema).describe("What the results call it; by default, goods and price."),
  goods: optionalName(
    z.union([nameSchema, listSchema(nameSchema, { min: 0, max: LIMITS.goods })]),
  ).describe("One good, a bundle, or [] for no sale. Not needed if there is only one good."),
  price: z.unknown().meta({
    description: "What he pays if he buys: a number, a list, or {from: 5, to: 50, step: 5}.",
    anyOf: PRICE_FORMS,
  }),
});

type Entry = z.output<typeof offerSchema>;

export interface Offer {
  readonly name: string;
  readonly goods: readonly number[];
  readonly price: number;
}

/** In a cell, a bundle is "tea + cake". No goods at no price is no sale. */
export const OFFERS_CSV: CsvListFormat = {
  keys: {
    name: { holdsText: true, optional: true, aliases: ["offer"] },
    goods: { holdsText: true, optional: true },
    price: {},
  },
  convert({ goods, ...offer }, file) {
    const known: unknown[] = Array.isArray(file.goods) ? file.goods : [];
    if (typeof goods !== "string") {
      return offer.price === 0 && known.length > 1 ? { ...offer, goods: [] } : offer;
    }
    if (known.includes(goods)) return { ...offer, goods };
    return { ...offer, goods: goods === "[]" ? [] : goods.split(/[+,;]/) };
  },
};

export function readOffers(
  entries: readonly Entry[],
  known: readonly string[],
  fail: Fail,
): Offer[] {
  const offers = new Map<string, Offer & { readonly ofMany: boolean }>();
  entries.forEach((entry, index) => {
    const path = ["offers", index];
    const names = readGoods(entry, known, [...path, "goods"], fail);
    const goods = names.map((name) => known.indexOf(name));
    const ofMany = typeof entry.price === "object";
    for (const price of readPrices(entry.price, [...path, "price"], fail)) {
      const priced = `${entry.name ?? (names.join(" + ") || "nothing")} at ${Number(price.toPrecision(12))}`;
      const name = ofMany ? priced : (entry.name ?? priced);
      const earlier = offers.get(name);
      // Lists and ranges may overlap, as 1 to 10 and 10 to 100 do.
      const same = earlier?.price === price && String(earlier.goods) === String(goods);
      if (!earlier) offers.set(name, { name, goods, price, ofMany });
      else if (!same || !(ofMany || earlier.ofMany)) fail(path, repeatProblem(name));
    }
    if (offers.size > LIMITS.principalActions) fail([...path, "price"], tooMany(offers.size));
  });
  return [...offers.values()];
}

function readGoods(entry: Entry, known: readonly string[], path: Path, fail: Fail): string[] {
  if (entry.goods === undefined && known.length > 1) {
    fail(path, "this key is missing. Name a good, a list of them, or [] for no sale.");
  }
  const names = [entry.goods ?? known].flat();
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) fail(path, `there is no good ${describe(unknown)}. ${suggest(unknown, known)}`);
  return names;
}

function readPrices(written: unknown, path: Path, fail: Fail): number[] {
  if (!Array.isArray(written) && !isObject(written)) {
    refuseBareList(written, path, fail);
    return [readEntry(written, path, fail)];
  }
  const failWithin: Fail = (inner, problem) => fail([...path, ...inner], problem);
  const prices: Sequence<unknown> = Array.isArray(written)
    ? written
    : expandRange(checkValue(rangeSchema, written, failWithin), path, fail);
  if (prices.length === 0) fail(path, "the list is empty. Give it at least one price.");
  if (prices.length > LIMITS.principalActions) fail(path, tooMany(prices.length));
  return times(prices.length, (index) => readEntry(prices.at(index), [index], failWithin));
}

function tooMany(offers: number): string {
  const [count, limit] = [offers, LIMITS.principalActions].map(formatCount);
  return `this makes ${count} offers, more than the limit of ${limit}. Use fewer prices, or a larger step.`;
}
