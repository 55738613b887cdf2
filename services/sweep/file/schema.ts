/** The sweep file. Editors get its JSON Schema, so each key says what it is for. */
import { z } from "zod";
import { countSchema, headerFields, numberSchema } from "../../../shared/input/values.js";
import { LIMITS } from "../../../shared/limits.js";

const SWEEP_FORMAT = 1;

const range = z
  .strictObject({
    from: numberSchema().describe("The first value."),
    to: numberSchema().describe("The last value, if a step lands on it."),
    step: numberSchema({ above: 0 }).optional().describe("Added each time; 1 by default."),
    factor: numberSchema({ above: 1 })
      .optional()
      .describe("Multiplies each time, in place of step."),
  })
  .describe("A range, such as {from: 1, to: 20} or {from: 1e4, to: 1e8, factor: 10}.");

/** The strategy that an option belongs to reads its text. */
const text = z.union([z.string(), z.number(), z.boolean()]);
const values = z.union([text, z.array(text).min(1), range]);

const entry = z.union([
  z.string().describe("As on the command line."),
  z
    .record(z.string(), z.record(z.string(), values).nullable())
    .describe("A name, and for each of its options a value, a list or a range."),
]);
const entries = z.union([z.array(entry).min(1), entry]);

const rounds = countSchema(LIMITS.rounds);

export const sweepSchema = z
  .strictObject({
    ...headerFields(SWEEP_FORMAT),
    scenarios: entries.describe("Files (relative to this one), built-in examples, or random:…"),
    principals: entries.describe("Principals: built-in, ./file.mjs or remote:name=NAME."),
    agents: entries.describe("Agents: built-in, ./file.mjs or remote:name=NAME."),
    rounds: z
      .union([rounds, z.array(rounds).min(1), range])
      .describe("The horizons: a count, a list or a range."),
    seeds: countSchema(LIMITS.sweepRuns).describe(
      "Each cell is played with the seeds from 1 to this.",
    ),
  })
  .describe("A sweep plays every combination of scenario, principal, agent, rounds and seed.");

export type Range = z.output<typeof range>;
export type Values = z.output<typeof values>;
export type Entry = z.output<typeof entry>;
