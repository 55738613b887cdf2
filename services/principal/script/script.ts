/**
 * A principal's algorithm as an immutable value: "commit to this, then continue with what is read".
 * It reads from top to bottom, and a look-ahead forks it by keeping a reference. A continuation
 * may be called many times with different feedback, so it must change nothing that it captured.
 */
import type { Mechanism } from "../../../shared/game/scenario.js";
import { LIMITS } from "../../../shared/limits.js";
import type { Commitment, Feedback, PrincipalSummary } from "../../../shared/protocol/messages.js";

export type Script<Result> =
  | { readonly kind: "done"; readonly result: Result }
  | {
      readonly kind: "commit";
      readonly commitment: Commitment;
      readonly next: (feedback: Feedback) => Script<Result>;
    }
  | {
      readonly kind: "note";
      readonly edit: SummaryEdit;
      readonly next: (round: number) => Script<Result>;
    };

type SummaryEdit = (summary: PrincipalSummary, round: number) => PrincipalSummary;

export function done<Result>(result: Result): Script<Result> {
  return { kind: "done", result };
}

export function commit(commitment: Commitment): Script<Feedback> {
  return { kind: "commit", commitment, next: done };
}

/** Changes what she would say if the run ended now. Its result is the number of rounds played. */
export function note(edit: SummaryEdit): Script<number> {
  return { kind: "note", edit, next: done };
}

export const roundsPlayed: Script<number> = note((summary) => summary);

/** Plays `first`, then what `rest` makes of its result. To loop, recur inside `rest`. */
export function andThen<First, Result>(
  first: Script<First>,
  rest: (result: First) => Script<Result>,
): Script<Result> {
  switch (first.kind) {
    case "done":
      return rest(first.result);
    case "commit": {
      const next = (feedback: Feedback): Script<Result> => andThen(first.next(feedback), rest);
      return { kind: "commit", commitment: first.commitment, next };
    }
    case "note":
      return { kind: "note", edit: first.edit, next: (round) => andThen(first.next(round), rest) };
  }
}

export function map<First, Result>(
  script: Script<First>,
  convert: (result: First) => Result,
): Script<Result> {
  return andThen(script, (result) => done(convert(result)));
}

/** Announces one mechanism for the rest of the run, and reads nothing. */
export function holdForever(mechanism: Mechanism): Script<never> {
  const blocks = [{ mechanism, rounds: LIMITS.rounds, reading: { kind: "nothing" } as const }];
  return andThen(commit({ blocks }), () => holdForever(mechanism));
}

/** Adds a warning to her summary, once. Its result is the number of rounds played. */
export function warn(warning: string): Script<number> {
  return note((summary) => ({
    ...summary,
    warnings: [...new Set([...(summary.warnings ?? []), warning])],
  }));
}
