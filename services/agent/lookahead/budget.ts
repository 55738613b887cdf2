/**
 * Work is counted in nodes, never in time, so that a run repeats exactly. A node is one state of a
 * small game in one round; other work is priced by what it takes beside that.
 */
import type { Game } from "../../../shared/game/game.js";
import type { Block } from "../../../shared/protocol/messages.js";

const STEP = 50;
/** A learner who reads tallies tends to solve a linear programme with them. */
const STEP_WITH_TALLIES = 2000;

/** The price of working out how he plays one block, and what that earns and shows. */
export function blockPrice({ scenario }: Game): number {
  return 10 + (scenario.types.length ** 2 * scenario.principalActions.length) / 2;
}

/** The price of showing a copy of her what she read of these blocks, and asking what comes next. */
export function stepPrice(game: Game, blocks: readonly Block[]): number {
  const tallied = blocks.some((block) => block.reading.kind === "tallies");
  const size = blockPrice(game);
  return (tallied ? Math.max(STEP_WITH_TALLIES, 40 * size) : STEP) + size * blocks.length;
}

class OverBudget extends Error {}

/** Thrown often and always caught, so it is made once. */
const OVER_BUDGET = new OverBudget();

export class Budget {
  constructor(
    public left: number,
    private readonly parent?: Budget,
  ) {}

  /** A part of this budget. What the part spends, the whole has spent. */
  share(fraction: number): Budget {
    return new Budget(this.left * fraction, this);
  }

  /** Gives up the present `attempt` unless so many nodes are left. */
  require(nodes: number): void {
    if (nodes > this.left) throw OVER_BUDGET;
  }

  /** Pays for work that is about to be done, or gives up the present `attempt`. */
  spend(nodes: number): void {
    this.require(nodes);
    this.left -= nodes;
    this.parent?.spend(nodes);
  }
}

/** The result of the work, or undefined if it outgrew its budget. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}
