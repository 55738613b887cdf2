/**
 * What an ending of the present block is worth if he plays myopically ever after, with typical
 * luck. This is an approximation: it sees neither his later lies nor the far future.
 */
import { blocksBetween, totalRounds } from "../../../shared/protocol/commitments.js";
import type { Block, Observation } from "../../../shared/protocol/messages.js";
import { blockPrice, stepPrice, type Budget } from "./budget.js";
import type { Outlook } from "./outlook.js";
import { read, type Position } from "./position.js";
import { typicalRounds } from "./typical-rounds.js";

/** A roll-out stops once this share of the future's weight is left, or after so many commitments. */
const UNSEEN_WEIGHT = 0.02;
const MOST_COMMITMENTS = 8;

export class RollOuts {
  private readonly laterFeedback: readonly Observation[];
  private readonly known = new Map<string, number>();
  private readonly commitments: number;
  /** Where roll-outs stop. The first one may bring it nearer; the others must reach it too. */
  private finish: number;

  /** Roll-outs are made short enough for `wanted` of them to fit the budget, if any can be. */
  constructor(
    private readonly outlook: Outlook,
    private readonly position: Position,
    private readonly budget: Budget,
    wanted: number,
  ) {
    const { game, discount, horizon } = outlook;
    const { principal, later, round, block, end } = position;
    const { blocks } = principal.commitment;
    const price = stepPrice(game, blocks) + 2 * blocks.length * blockPrice(game);
    budget.require(2 * price);
    const affordable = Math.floor(budget.left / (2 * wanted * price));
    this.commitments = Math.max(1, Math.min(affordable, MOST_COMMITMENTS));
    this.finish = Math.min(horizon, end + Math.ceil(Math.log(UNSEEN_WEIGHT) / Math.log(discount)));
    this.laterFeedback = this.typicalFeedback(later, round + block.rounds);
  }

  /** Discounted to the end of the block, and without the rest of this commitment's reward. */
  worthOf(observation: Observation): number {
    const key = JSON.stringify(observation);
    const worth = this.known.get(key) ?? this.rollOut(observation);
    this.known.set(key, worth);
    return worth;
  }

  private rollOut(observation: Observation): number {
    const { outlook, position } = this;
    const first = this.known.size === 0;
    const weightAt = (round: number): number =>
      outlook.discount ** (round - position.round - position.block.rounds);
    let { principal, end: round } = position;
    let feedback = [...position.feedback, observation, ...this.laterFeedback];
    let worth = 0;
    for (let played = 1; ; played++) {
      this.budget.spend(stepPrice(outlook.game, principal.commitment.blocks));
      principal = principal.after(feedback);
      const blocks = blocksBetween(principal.commitment, 0, this.finish - round);
      this.budget.spend(blocks.length * blockPrice(outlook.game));
      const reward = outlook.myopicWorth(blocks);
      const rounds = totalRounds(blocks);
      if (first && played === this.commitments) this.finish = round + rounds;
      if (round + rounds === this.finish || played === 2 * this.commitments) {
        // If her commitments have grown short, the last one's rate stands for the rest.
        const stretched = outlook.annuity(this.finish - round) / outlook.annuity(rounds);
        return worth + weightAt(round) * reward * stretched;
      }
      worth += weightAt(round) * reward;
      feedback = this.typicalFeedback(blocks, round);
      round += rounds;
    }
  }

  private typicalFeedback(blocks: readonly Block[], start: number): Observation[] {
    const { game } = this.outlook;
    this.budget.spend(blocks.length * blockPrice(game));
    let round = start;
    return blocks.map((block) => {
      const counts = typicalRounds(game, { block, round, counts: [] });
      round += block.rounds;
      return read(game, block, counts);
    });
  }
}
