import type { Scenario } from "../../shared/game/scenario.js";
import type { Dice } from "../../shared/math/dice.js";
import type { TracedRound } from "../../shared/protocol/run.js";
import type { Draw } from "./draw-rounds.js";

/** Lists the first rounds one by one, by shuffling each draw's tallies with dice of its own. */
export class Trace {
  readonly rounds: TracedRound[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly dice: Dice,
    private readonly length: number,
  ) {}

  add({ rounds, counts }: Draw): void {
    const wanted = Math.min(rounds, this.length - this.rounds.length);
    if (wanted === 0) return;
    const { principalRewards, agentRewards } = this.scenario;
    const left = counts.map(({ count }) => count);
    const take = (index: number): void => {
      left[index] -= 1;
      const { type, report, principalAction, agentAction, outcome } = counts[index];
      this.rounds.push({
        round: this.rounds.length + 1,
        type,
        report,
        principalAction,
        agentAction,
        outcome,
        principalReward: principalRewards[type][principalAction][agentAction][outcome],
        agentReward: agentRewards[type][principalAction][agentAction][outcome],
      });
    };
    for (let taken = 0; taken < wanted; taken++) this.dice.multinomial(1, left, take);
  }
}
