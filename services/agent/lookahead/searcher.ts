/** Shares a run's budget among its decisions, and takes the best search that each can afford. */
import { blockGraph, type BlockGraph } from "./block-graph.js";
import { attempt, Budget, stepPrice } from "./budget.js";
import type { Deviation } from "./deviations.js";
import { searchExactly } from "./exact-search.js";
import { Induction } from "./induction.js";
import type { Outlook } from "./outlook.js";
import type { Commitment } from "../../../shared/protocol/messages.js";
import type { Decision, Position } from "./position.js";
import { RollOuts } from "./roll-outs.js";
import { searchSpells } from "./spell-search.js";

/** The most that one decision may take of what is left. Early ones, which teach her most, get most. */
const LARGEST_SHARE = 1 / 32;

/** After each exact search that fails, he skips twice as many before the next, up to this. */
const LONGEST_PAUSE = 64;

export class Searcher {
  private readonly budget: Budget;
  private pause = 0;
  private toSkip = 0;

  constructor(
    private readonly outlook: Outlook,
    nodes: number,
  ) {
    this.budget = new Budget(nodes);
  }

  /** Whether his copy of her has fallen behind for good. */
  get exhausted(): boolean {
    return this.budget.left === 0;
  }

  /** Pays for keeping his copy in step through one of her real commitments. */
  keepPace({ blocks }: Commitment): void {
    this.budget.spend(Math.min(this.budget.left, stepPrice(this.outlook.game, blocks)));
  }

  /** Whether a decision with this stake could at least compare two feedbacks. */
  canAfford(stake: number, { blocks }: Commitment): boolean {
    return this.allowance(stake).left >= 4 * stepPrice(this.outlook.game, blocks);
  }

  decide(
    position: Position,
    deviations: readonly Deviation[],
    stake: number,
  ): Decision & { exact: boolean } {
    const budget = this.allowance(stake);
    const graph = attempt(() => blockGraph(this.outlook, position, budget.share(1 / 4)));
    const exact = graph && this.tryExactly(position, graph, budget.share(2 / 3));
    if (exact) return { ...exact, exact: true };
    const approximate =
      (graph && attempt(() => this.inductOverRollOuts(position, graph, budget))) ??
      attempt(() => searchSpells(this.outlook, position, deviations, budget));
    return { course: approximate?.course, exact: false };
  }

  private allowance(stake: number): Budget {
    return this.budget.share(LARGEST_SHARE * this.outlook.importance(stake) ** 3);
  }

  private tryExactly(position: Position, graph: BlockGraph, budget: Budget): Decision | undefined {
    if (this.toSkip > 0) {
      this.toSkip -= 1;
      return undefined;
    }
    const decision = attempt(() => searchExactly(this.outlook, position, graph, budget));
    this.toSkip = decision ? 0 : this.pause;
    this.pause = decision ? 0 : Math.min(2 * this.pause + 1, LONGEST_PAUSE);
    return decision;
  }

  /** Exact within this block, with roll-outs for all that follows it. */
  private inductOverRollOuts(position: Position, graph: BlockGraph, budget: Budget): Decision {
    const { endings, price } = graph;
    const step = stepPrice(this.outlook.game, position.principal.commitment.blocks);
    budget.require(price + 2 * endings.length * step);
    budget.spend(price);
    const rollOuts = new RollOuts(this.outlook, position, budget, endings.length);
    const worth = endings.map(({ observation }) => rollOuts.worthOf(observation));
    return new Induction(this.outlook, graph, worth).decision();
  }
}
