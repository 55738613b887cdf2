/** What another machine sends is checked before it is stored or shown. */
import { z } from "zod";
import type { RunRecord, RunRequest } from "../../protocol/run.js";
import { storedDetails, storedExcerpt, storedResult } from "./stored-shapes.js";

const sentDetails = storedDetails.pick({
  optimalMenu: true,
  learnedMenu: true,
  learnedValue: true,
  curve: true,
  search: true,
  deviationPeriods: true,
});

const sentExcerpt = z.object({ excerpt: storedExcerpt });

/** Why this is not a result of the request, or undefined if it is one. */
export function resultProblem(result: unknown, request: RunRequest): string | undefined {
  const { data, error } = storedResult.safeParse(result);
  if (error) return describe("result", error);
  const excerptError = request.excerpt && sentExcerpt.safeParse(result).error;
  if (excerptError) return describe("result", excerptError);
  // An excerpt ends its run early.
  const rounds = request.excerpt ? Math.min(data.rounds, request.rounds) : request.rounds;
  const asked = { ...request, scenario: request.scenario.name, rounds };
  const keys = ["scenario", "principal", "agent", "rounds", "seed"] as const;
  const wrong = keys.find((key) => data[key] !== asked[key]);
  return wrong && `result.${wrong} is not that of the run`;
}

export function recordProblem(
  { result, details }: RunRecord,
  request: RunRequest,
): string | undefined {
  const { error } = sentDetails.safeParse(details);
  if (error) return describe("details", error);
  const { types, principalActions, agentActions, outcomes } = request.scenario.scenario;
  const fits = (row: readonly number[]): boolean => row.length === principalActions.length;
  for (const key of ["optimalMenu", "learnedMenu"] as const) {
    if (details[key].length !== types.length || !details[key].every(fits)) {
      return `details.${key} does not fit the scenario`;
    }
  }
  const stray = details.trace.find(
    (round) =>
      Math.max(round.type, round.report) >= types.length ||
      round.principalAction >= principalActions.length ||
      round.agentAction >= agentActions.length ||
      round.outcome >= outcomes.length,
  );
  return stray
    ? `round ${stray.round} of the trace does not fit the scenario`
    : resultProblem(result, request);
}

function describe(root: string, { issues: [{ path, message }] }: z.ZodError): string {
  return `${[root, ...path].join(".")}: ${message}`;
}
