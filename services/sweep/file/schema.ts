/** The sweep file. Editors get its JSON Schema, so each key says what it is for. */
import { z } from "zod";
import { isObject } from "../../../shared/input/place.js";
import { rangeSchema as range } from "../../../shared/input/range.js";
import {
  asWritten,
  countSchema,
  headerFields,
  numberSchema,
  optional,
} from "../../../shared/input/values.js";
import { LIMITS } from "../../../shared/limits.js";
import { parseSpec } from "../../../shared/strategy/spec.js";

const SWEEP_FORMAT = 1;

export const SEED = { min: 0, whole: true };

/** The strategy that an option belongs to reads its text. */
const text = z.union([z.string(), z.number(), z.boolean()]);
const values = z.union([text, z.array(text).min(1), range]);

const entry = z.union([
  z.string().describe("As on the command line."),
  z
    .record(z.string(), optional(z.record(z.string(), optional(values))))
    .describe("A name, and for each of its options a value, a list or a range."),
]);
const entries = z.union([z.array(entry).min(1), entry]);

const players = z.preprocess(
  (given) => (Array.isArray(given) ? given.map(keepNullWords) : keepNullWords(given)),
  entries,
);

const rounds = countSchema(LIMITS.rounds);
const seed = numberSchema(SEED);

export const sweepSchema = z
  .strictObject({
    ...headerFields(SWEEP_FORMAT),
    scenarios: entries.describe("Files (relative to this one), built-in examples, or random:…"),
    principals: players.describe("Principals: built-in, ./file.mjs or remote:name=NAME."),
    agents: players.describe("Agents: built-in, ./file.mjs or remote:name=NAME."),
    rounds: z
      .union([rounds, z.array(rounds).min(1), range])
      .describe("The horizons: a count, a list or a range."),
    seeds: z
      .union([countSchema(LIMITS.sweepRuns), z.array(seed).min(1), range])
      .describe("The seeds of every cell: a count, for 1 up to it, or a list or a range."),
  })
  .describe("A sweep plays every combination of scenario, principal, agent, rounds and seed.");

export type Values = z.output<typeof values>;
export type Entry = z.output<typeof entry>;

/** A null leaves a built-in's option out. A plug-in or a service gets the word, as in release 1. */
function keepNullWords(given: unknown): unknown {
  if (!isObject(given)) return given;
  const named = Object.entries(given).map(([name, options]) => {
    if (!isObject(options) || !Object.values(options).some((value) => value !== asWritten(value)))
      return [name, options];
    if (parseSpec(name).kind === "built-in") return [name, options];
    const words = Object.entries(options).map(([key, value]) => [key, asWritten(value)]);
    return [name, Object.fromEntries(words) as unknown];
  });
  return Object.fromEntries(named);
}
