/** The rules of each message that a party sends. A broken one throws a `FieldError`. */
import type { Scenario } from "../game/scenario.js";
import { totalRounds } from "./commitments.js";
import {
  distribution,
  field,
  FieldError,
  finite,
  index,
  list,
  object,
  optionalField,
  roundCount,
  text,
  wrong,
} from "./fields.js";
import type { AgentSummary, Commitment, Plan, PrincipalSummary } from "./messages.js";
import type { AgentTraits } from "./parties.js";

const READINGS = ["nothing", "reports", "firstReward", "tallies"];
const STATUSES = ["found", "failed", "unfinished"];

export function checkCommitment(value: unknown, scenario: Scenario): Commitment {
  const commitment = object(value);
  field(commitment, "blocks", (blocks) => someOf(blocks, (block) => checkBlock(block, scenario)));
  optionalField(commitment, "stage", text);
  return value as Commitment;
}

export function checkPlan(value: unknown, scenario: Scenario, roundsLeft: number): Plan {
  field(object(value), "spans", (spans) => {
    someOf(spans, (span) => checkSpan(span, scenario));
    const covered = totalRounds(spans as Plan["spans"]);
    if (covered > roundsLeft) {
      const problem = `cover ${covered} rounds, but the commitment has only ${roundsLeft} left`;
      throw new FieldError("rounds", problem);
    }
  });
  return value as Plan;
}

export function checkAgentTraits(value: unknown): AgentTraits {
  optionalField(object(value), "discount", (discount) => {
    finite(discount);
    if (discount < 0 || discount >= 1) throw wrong("shape", "at least 0 and below 1", discount);
  });
  return value as AgentTraits;
}

export function checkAgentSummary(value: unknown): AgentSummary {
  const summary = object(value);
  optionalField(summary, "warnings", (warnings) => list(warnings, text));
  optionalField(summary, "optimality", (optimality) =>
    finiteFields(optimality, ["exactRounds", "approximateRounds", "tolerance", "largestBound"]),
  );
  return value as AgentSummary;
}

export function checkPrincipalSummary(value: unknown, scenario: Scenario): PrincipalSummary {
  const summary = object(value);
  optionalField(summary, "warnings", (warnings) => list(warnings, text));
  optionalField(summary, "menu", (menu) => checkMechanism(menu, scenario));
  optionalField(summary, "estimate", (estimate) => checkEstimate(estimate, scenario));
  optionalField(summary, "search", (search) => checkSearch(search, scenario));
  return value as PrincipalSummary;
}

function someOf(value: unknown, check: (item: unknown) => void): void {
  if (list(value, check).length === 0) {
    throw new FieldError("rounds", "is empty, so no round would be played");
  }
}

function oneOf(value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) throw wrong("shape", `one of ${choices.join(", ")}`, value);
}

function finiteFields(value: unknown, keys: readonly string[]): void {
  for (const key of keys) field(object(value), key, finite);
}

function checkReports(value: unknown, { types }: Scenario): void {
  list(value, (report) => index(report, types.length));
}

function checkMechanism(value: unknown, { types, principalActions }: Scenario): void {
  list(value, (row) => distribution(row, principalActions.length), types.length);
}

function checkBlock(value: unknown, scenario: Scenario): void {
  const block = object(value);
  field(block, "rounds", roundCount);
  field(block, "mechanism", (mechanism) => checkMechanism(mechanism, scenario));
  field(block, "reading", (given) => {
    const reading = object(given);
    field(reading, "kind", (kind) => oneOf(kind, READINGS));
    if (reading.kind !== "reports") return;
    field(reading, "reports", (reports) => checkReports(reports, scenario));
  });
}

function checkSpan(value: unknown, scenario: Scenario): void {
  const span = object(value);
  const types = scenario.types.length;
  field(span, "rounds", roundCount);
  field(span, "reports", (reports) => list(reports, (row) => distribution(row, types), types));
  optionalField(span, "actions", (rules) => list(rules, (rule) => checkActionRule(rule, scenario)));
  optionalField(span, "wakeOn", (reports) => checkReports(reports, scenario));
}

function checkActionRule(value: unknown, scenario: Scenario): void {
  const rule = object(value);
  field(rule, "type", (type) => index(type, scenario.types.length));
  optionalField(rule, "report", (report) => index(report, scenario.types.length));
  field(rule, "principalAction", (action) => index(action, scenario.principalActions.length));
  field(rule, "distribution", (chances) => distribution(chances, scenario.agentActions.length));
}

function checkVectors(value: unknown, { principalActions }: Scenario, count?: number): void {
  list(value, (vector) => list(vector, finite, principalActions.length), count);
}

function checkEstimate(value: unknown, scenario: Scenario): void {
  const estimate = object(value);
  field(estimate, "status", (status) => oneOf(status, STATUSES));
  field(estimate, "rounds", finite);
  field(estimate, "directions", (directions) => checkVectors(directions, scenario));
  optionalField(estimate, "errorBound", finite);
}

function checkSearch(value: unknown, scenario: Scenario): void {
  const search = object(value);
  field(search, "axes", (axes) => checkVectors(axes, scenario, 2));
  field(search, "steps", (steps) =>
    list(steps, (step) => {
      field(object(step), "round", finite);
      field(object(step), "arcs", (arcs) => list(arcs, (arc) => finiteFields(arc, ["from", "to"])));
    }),
  );
}
