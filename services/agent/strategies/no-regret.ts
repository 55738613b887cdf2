import { filled, type Vector } from "../../../shared/math/vector.js";
import { totalRounds } from "../../../shared/protocol/commitments.js";
import type { AgentStrategy } from "../../../shared/strategy/strategy.js";
import { batchLength, batchOption, batchWarnings } from "../learning/batches.js";
import { ontoUnitRange, softmax } from "../plans/choices.js";

const options = { batch: batchOption(0.05) };

/**
 * Never reads the menu: each type runs Exp3 (Auer, Cesa-Bianchi, Freund and Schapire) over the
 * reports, and replies best to the action that he is dealt. Batches make long runs cheap, and make
 * him approximate: against a menu that changes, he can lag by a batch.
 */
export const noRegret: AgentStrategy<typeof options> = {
  name: "no-regret",
  description: "Learns which report pays, with a bandit for each type, updated in growing batches",
  options,
  create({ game: { profiles } }, { batch }) {
    const bandits = profiles.map(({ agentValues }) => new Exp3(profiles.length, agentValues));
    return {
      plan({ round, commitment, offset, played }) {
        for (const { counts } of played) {
          for (const { type, report, principalAction, count } of counts) {
            bandits[type].record(report, principalAction, count);
          }
        }
        const left = totalRounds(commitment.blocks) - offset;
        const rounds = Math.min(left, batchLength(batch, round));
        return { spans: [{ rounds, reports: bandits.map((bandit) => bandit.nextChances()) }] };
      },
      summary: () => ({ warnings: batchWarnings("no-regret", batch) }),
    };
  },
};

class Exp3 {
  /** For each report, an unbiased estimate of what it would have earned in all his rounds. */
  private readonly earnings: number[];
  /** What each of her actions is worth to him, scaled to [0, 1]. */
  private readonly rewards: Vector;
  private chances: Vector = [];
  private rounds = 0;

  constructor(reports: number, values: Vector) {
    [this.rewards] = ontoUnitRange([values]);
    this.earnings = filled(reports, 0);
  }

  /** Rounds that were played with the latest chances. */
  record(report: number, principalAction: number, count: number): void {
    this.earnings[report] += (count * this.rewards[principalAction]) / this.chances[report];
    this.rounds += count;
  }

  nextChances(): Vector {
    const reports = this.earnings.length;
    const exploration = Math.min(1, Math.sqrt((reports * Math.log(reports)) / (this.rounds + 1)));
    this.chances = softmax(this.earnings, reports / exploration).map(
      (chance) => (1 - exploration) * chance + exploration / reports,
    );
    return this.chances;
  }
}
