/**
 * Schemas for the scalars of a file, which reach them as the text that was written. Each carries
 * the JSON Schema that editors should see.
 */
import { z } from "zod";
import { InputError, messageOf } from "../errors.js";
import { formatCount, LIMITS } from "../limits.js";
import { parseNumber } from "../numbers.js";
import { howToWrite, parseWithin, type NumberRange } from "../strategy/options.js";
import { commaFix } from "./commas.js";
import { describe } from "./place.js";

/** Loose on purpose: an editor should flag words, and leave the rest to `readNumber`. */
export const NUMBER_JSON_SCHEMA = { type: ["number", "string"], pattern: "^[-+−–0-9._eE/% ]+$" };

/** A number as people write it. Throws the problem, for the caller to give it a place. */
export function readNumber(value: unknown, range?: NumberRange): number {
  const number = typeof value === "string" ? parseNumber(value) : value;
  if (typeof number !== "number") {
    throw new InputError(
      `expected a number, but found ${describe(value)}. ${numberFix(value, range)}`,
    );
  }
  return range ? parseWithin(String(value), range) : number;
}

function numberFix(value: unknown, range?: NumberRange): string {
  const text = typeof value === "string" ? value : "";
  const comma = commaFix(text);
  if (comma) return `${comma}, with no comma.`;
  if (/^(np|numpy)\.|^(array|tensor)\(/.test(text)) return "In Python, call .tolist() on it first.";
  if (/\d[,;]? +[-.\d]|\d;/.test(text)) return "Write a list as [1, 2], and a thousand as 1000.";
  return howToWrite(range);
}

/** An unquoted null as the word that was written. Any other value stays as it is. */
export function asWritten(value: unknown): unknown {
  return typeof value === "symbol" ? value.description : value;
}

function readName(written: unknown): string {
  const value = asWritten(written);
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") {
    throw new InputError(`expected a name, but found ${describe(value)}.`);
  }
  const name = String(value).trim().replace(/\s+/g, " ").normalize();
  if (name === "") throw new InputError("a name cannot be empty.");
  if (/\p{Cc}/u.test(name)) throw new InputError(`${describe(name)} holds a control character.`);
  if (name.length <= LIMITS.nameLength) return name;
  throw new InputError(`this name is longer than the limit of ${LIMITS.nameLength} characters.`);
}

function scalarSchema<Value>(read: (value: unknown) => Value): z.ZodType<Value> {
  return z.unknown().transform((value, context) => {
    try {
      return read(value);
    } catch (error) {
      context.addIssue({ code: "custom", message: messageOf(error) });
      return z.NEVER;
    }
  });
}

/** `0.25`, `"0.25"`, `1/4`, `25%`, `1e6` or `1_000`. */
export function numberSchema(range: NumberRange = {}): z.ZodType<number> {
  return scalarSchema((value) => readNumber(value, range)).meta({
    ...NUMBER_JSON_SCHEMA,
    minimum: range.min,
    maximum: range.max,
  });
}

/** A whole number from 1 to `max`. */
export function countSchema(max?: number): z.ZodType<number> {
  return numberSchema({ min: 1, max, whole: true });
}

/** One line of text, kept as written: `1.10`, `007`, `no` and `null` are all names. */
export const nameSchema = scalarSchema(readName).meta({
  type: ["string", "number", "boolean", "null"],
});

/** A key that may be left out, or be null as Python writes None. */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value>> {
  const unlessNull = (value: unknown): unknown =>
    value === null || typeof value === "symbol" ? undefined : value;
  // `nullish` tells editors that null will do; none gets that far.
  return (z.preprocess(unlessNull, schema.nullish()) as z.ZodType<Value>).optional();
}

/** The same for a key that takes a name. There the word null is a name, as it was in release 1. */
export function optionalName<Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value>> {
  const unlessEmpty = (value: unknown): unknown => asWritten(value) ?? undefined;
  return (z.preprocess(unlessEmpty, schema.nullish()) as z.ZodType<Value>).optional();
}

/** A list whose length is checked before any of its entries is looked at. */
export function listSchema<Item>(
  item: z.ZodType<Item>,
  { min, max }: { min: number; max: number },
): z.ZodType<Item[]> {
  return z.preprocess((value, context) => {
    if (Array.isArray(value) && value.length > max) {
      const [found, limit] = [value.length, max].map(formatCount);
      context.addIssue(`has ${found} entries, more than the limit of ${limit}.`);
    }
    return value;
  }, z.array(item).min(min));
}

/** The optional keys that every file may start with. `newest` is the format that Sextant writes. */
export function headerFields(newest: number): {
  $schema: z.ZodOptional<z.ZodType<string>>;
  format: z.ZodOptional<z.ZodType<number>>;
  description: z.ZodOptional<z.ZodType<string>>;
} {
  const format = countSchema().refine((given) => given <= newest, {
    error: `this file is in a newer format than ${newest}, the last that this Sextant reads. Upgrade Sextant.`,
  });
  return {
    $schema: optional(z.string()).describe("Where editors find this file's JSON Schema."),
    format: optional(format).describe(`The version of this file's format: ${newest}.`),
    description: optional(z.string()).describe("What this file is about, in a line."),
  };
}
