/** The shapes of a run's result, wherever it is stored, and of the details that its page needs. */
import { z } from "zod";
import { RESULT_FORMAT } from "../../protocol/run.js";

const number = z.number();
const count = z.number().nonnegative();
/** JSON writes an infinite bound as null. */
const bound = number.nullable().transform((value) => value ?? Infinity);
const span = { from: number, to: number };
const menu = z.array(z.array(number));

export const storedExcerpt = z.object({
  from: number.nullable(),
  value: number,
  offered: number,
  stretches: count,
});

export const storedResult = z.object({
  format: z.literal(RESULT_FORMAT),
  scenario: z.string(),
  principal: z.string(),
  agent: z.string(),
  rounds: number.min(1),
  seed: number,
  optimalValue: number,
  regret: number,
  realizedRegret: number,
  principalReward: number,
  agentReward: number,
  estimate: z
    .object({
      status: z.enum(["found", "failed", "unfinished"]),
      rounds: count,
      directions: z.array(z.array(number)),
      error: number.nullable(),
    })
    .nullable(),
  fit: z
    .object({
      rounds: count,
      classes: z.array(
        z.object({
          share: count,
          direction: z.array(number),
          sharpness: count,
          tremble: count,
          type: count.nullable(),
          error: count.nullable(),
        }),
      ),
    })
    .optional(),
  deviations: z.object({ rounds: count, largest: count, beyondBound: count.nullable() }),
  optimality: z
    .object({
      exactRounds: count,
      approximateRounds: count,
      tolerance: number,
      largestBound: bound,
    })
    .nullable(),
  stages: z.array(z.object({ name: z.string(), ...span, regret: number })),
  curve: z.array(z.object({ round: number, regret: number })),
  warnings: z.array(z.string()),
});

export const storedDetails = z.object({
  types: z.array(z.string()),
  prior: z.array(number),
  principalActions: z.array(z.string()),
  baselines: z.object({ uniform: number, singleOffer: number }),
  attainable: z.object({ value: number, exact: z.boolean() }).nullable().default(null),
  optimalMenu: menu,
  learnedMenu: menu,
  learnedValue: number,
  curve: z.array(z.object({ round: number.min(1), regret: number })).min(1),
  search: z
    .object({
      steps: z.array(z.object({ round: count, arcs: z.array(z.object(span)) })),
      trueAngles: z.array(number.nullable()),
    })
    .nullable(),
  trueDirections: z.array(z.array(number).nullable()).optional(),
  deviationPeriods: z.array(
    z.object({ ...span, misreports: count, costlyActions: count, largest: count }),
  ),
});

export type StoredResult = z.infer<typeof storedResult>;
export type StoredDetails = z.infer<typeof storedDetails>;
