/** What the runs of each pairing show, beside those of the myopic agent. Rows and cells both ask. */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import type { Matchup, Pairing, Verdict } from "../../shared/stored/stress/findings.js";
import { compare, judge, pairUp, type Pair, type Unavoidable } from "./compare.js";
import { BASELINE, pairingKey } from "./pairings.js";
import type { Played } from "./play.js";
import { surelyAbove } from "./strongest.js";

/** What the analysis needs to know of the game. */
export interface Yardstick {
  readonly stakes: number;
  /** A gain of his below this is rounding. */
  readonly leastGain: number;
  readonly unavoidable: (agent: string) => Unavoidable | undefined;
  readonly command: (pairing: Pairing, seed: number) => string;
}

/** Ranks last. It is finite, so that two of them can be subtracted. */
export const NO_HARM_MEASURED = -Number.MAX_VALUE;

type Judgement = Pick<Matchup, "verdict" | "cause" | "comparison">;

export class Matchups {
  private readonly judged = new Map<string, Judgement>();

  constructor(
    private readonly played: Played["pairings"],
    readonly yardstick: Yardstick,
  ) {}

  of(pairing: Pairing): Matchup {
    const key = pairingKey(pairing);
    const judgement = this.judged.get(key) ?? this.judgementOf(pairing);
    this.judged.set(key, judgement);
    return { ...pairing, ...judgement };
  }

  /** One for each seed from 1, or none if the pairing did not play. */
  outcomesOf(pairing: Pairing): readonly RunOutcome[] {
    return this.played.get(pairingKey(pairing))?.outcomes ?? [];
  }

  pairsOf(pairing: Pairing): Pair[] {
    return pairUp(this.outcomesOf(pairing), this.outcomesOf({ ...pairing, agent: BASELINE }));
  }

  private judgementOf(pairing: Pairing): Judgement {
    const { stakes, leastGain } = this.yardstick;
    const pairs = this.pairsOf(pairing);
    if (pairs.length === 0) return { verdict: "failed", cause: null, comparison: null };
    const unavoidable = this.yardstick.unavoidable(pairing.agent);
    const judged = judge(pairs, stakes, unavoidable);
    // The seeds on which she failed may be the very ones on which he hurt her.
    const partial = pairs.length < this.outcomesOf(pairing).length;
    const verdict = judged === "holds" && partial ? "unclear" : judged;
    const comparison = compare(pairs, stakes, unavoidable);
    const gains = [comparison.agentGain, ...comparison.valueGains];
    const profits = gains.some((gain) => surelyAbove(gain, leastGain));
    return { verdict, cause: causeOf(verdict, profits), comparison };
  }
}

export function causeOf(verdict: Verdict, profits: boolean): Matchup["cause"] {
  if (verdict !== "breaks") return null;
  return profits ? "profit" : "mistakes";
}

export function meanHarm({ comparison }: Matchup): number {
  return comparison?.harm.mean ?? NO_HARM_MEASURED;
}
