import type { AgentSummary } from "../../../shared/protocol/messages.js";
import type { Outlook } from "./outlook.js";

/** Rounds `from` (inclusive) to `to` (exclusive), none with more than `stake` at stake. */
interface Rounds {
  readonly from: number;
  readonly to: number;
  readonly stake: number;
}

/** An exact round can miss one tolerance by his report, one by his action and one past the frontier. */
const TOLERANCES_A_ROUND = 3;

/** A mistaken deviation can lose the stake, and as much again by each of his report and his action. */
const STAKES_A_MISTAKE = 3;

/** Below this `importance`, rounds go unsearched by design, and that is not worth a warning. */
const NOTABLE = 0.5;

/** Keeps count of the rounds in which his play was not proved optimal. */
export class OptimalityLog {
  private approximateRounds = 0;
  private unsearchedRounds = 0;
  private largestBound = 0;
  /** A plan that a wake-up cuts short is made again, and its rounds must not count twice. */
  private countedTo = 0;

  constructor(private readonly outlook: Outlook) {}

  approximated(rounds: Rounds, deviates: boolean): void {
    this.count(rounds, deviates ? STAKES_A_MISTAKE * rounds.stake : rounds.stake);
  }

  unsearched(rounds: Rounds): void {
    const counted = this.count(rounds, rounds.stake);
    if (this.outlook.importance(rounds.stake) > NOTABLE) this.unsearchedRounds += counted;
  }

  summary(): AgentSummary {
    const { approximateRounds, unsearchedRounds, largestBound, outlook } = this;
    const optimality = {
      exactRounds: outlook.horizon - approximateRounds,
      approximateRounds,
      tolerance: TOLERANCES_A_ROUND * outlook.tolerance,
      largestBound,
    };
    if (unsearchedRounds === 0) return { optimality };
    const warning =
      `The look-ahead agent's budget did not reach ${unsearchedRounds.toLocaleString("en-US")} of ` +
      `the rounds in which a lie might have paid, and he played them myopically. ` +
      `A larger lookahead:budget=… searches more of them.`;
    return { optimality, warnings: [warning] };
  }

  private count({ from, to }: Rounds, bound: number): number {
    const rounds = Math.max(0, to - Math.max(from, this.countedTo));
    this.countedTo = Math.max(this.countedTo, to);
    this.approximateRounds += rounds;
    this.largestBound = Math.max(this.largestBound, bound);
    return rounds;
  }
}
