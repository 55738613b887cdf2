import type { RunRequest, RunResult } from "../../shared/protocol/run.js";

/** A run with its place in the caller's list, which is how its outcome finds the way back. */
export interface NumberedRun {
  readonly index: number;
  readonly request: RunRequest;
}

export type Outcome = { readonly result: RunResult } | { readonly error: string };

/** One try at a run. */
export interface Attempt extends NumberedRun {
  /** From 1. */
  readonly number: number;
  /** The last try gets a new process, so that no run fails for what another one left behind. */
  readonly fresh: boolean;
}

export const ATTEMPTS = 3;

/** The runs still to play. It draws them one by one, and gives each exactly one final outcome. */
export class Backlog {
  private readonly runs: Iterator<NumberedRun>;
  private readonly due: Attempt[] = [];

  constructor(
    runs: Iterable<NumberedRun>,
    private readonly record: (run: NumberedRun, outcome: Outcome) => void,
    private readonly onRetry: (error: string) => void = () => {},
  ) {
    this.runs = runs[Symbol.iterator]();
  }

  /** Whether there is nothing to take, until a failure is settled. */
  get empty(): boolean {
    if (this.due.length > 0) return false;
    const next = this.runs.next();
    if (!next.done) this.due.push({ number: 1, fresh: false, ...next.value });
    return next.done === true;
  }

  take(): Attempt | undefined {
    return this.empty ? undefined : this.due.pop();
  }

  /** For an attempt that will have no outcome, through no fault of its run. */
  putBack(attempt: Attempt): void {
    this.due.push(attempt);
  }

  /** To be called once for each attempt that is taken and not put back. */
  settle(attempt: Attempt, outcome: Outcome): void {
    if ("result" in outcome || attempt.number === ATTEMPTS) return this.record(attempt, outcome);
    this.onRetry(outcome.error);
    const number = attempt.number + 1;
    this.due.push({ ...attempt, number, fresh: number === ATTEMPTS });
  }
}
