/**
 * Backward induction through one block, over his reports and his actions. It is exact, given what
 * each ending is worth. Values leave out the commitment's myopic reward, which no choice changes:
 * they count only what he gives up, and what comes after the commitment.
 */
import type { Vector } from "../../../shared/math/vector.js";
import type { Span } from "../../../shared/protocol/messages.js";
import { stateAfter, type BlockGraph } from "./block-graph.js";
import type { Reply, ReportChoice } from "./choices.js";
import type { Outlook } from "./outlook.js";
import { awaitedReports, type BlockInPlay, type Decision } from "./position.js";
import { policyOf, type Tactic } from "./tactics.js";

/** One state in one round: the worth of each signal, and the most that he may give up. */
interface Prospect {
  readonly worth: Vector;
  readonly stake: number;
}

export class Induction {
  /** By [round in the block][state]. */
  private readonly values: Vector[];
  private readonly stakes: number[] = [];
  /** Whether a deviation gains more than the tolerance in any state. */
  private tempting = false;

  /** `endings` has the worth of each of the graph's endings, at the end of the block. */
  constructor(
    private readonly outlook: Outlook,
    private readonly graph: BlockGraph,
    endings: Vector,
  ) {
    const { layers, inPlay } = graph;
    const unread = outlook.discount ** (inPlay.block.rounds - layers.length);
    const backwards = [endings.map((worth) => worth * unread)];
    let stake = outlook.stake(inPlay.round + layers.length - 1, inPlay.end);
    for (let step = layers.length - 1; step >= 0; step--, stake *= outlook.discount) {
      const next = backwards[backwards.length - 1];
      backwards.push(
        layers[step].moves.map((moves) => this.bestValue(this.prospect(moves, next, stake))),
      );
      this.stakes.push(stake);
    }
    this.values = backwards.reverse();
    this.stakes.reverse();
  }

  /** Of the present state. */
  get value(): number {
    return this.values[0][0];
  }

  decision(): Decision {
    return { course: this.tempting ? (now) => this.spansFrom(now) : undefined };
  }

  private prospect(moves: readonly number[], next: Vector, stake: number): Prospect {
    return { worth: moves.map((state) => this.outlook.discount * next[state]), stake };
  }

  private bestValue(prospect: Prospect): number {
    const { prior } = this.outlook.game.scenario;
    const { byType } = this.graph.choices;
    let value = 0;
    for (let type = 0; type < prior.length; type++) {
      const choices = byType[type];
      const myopic = this.reportValue(choices[0], prospect);
      let best = myopic;
      for (let index = 1; index < choices.length; index++) {
        best = Math.max(best, this.reportValue(choices[index], prospect));
      }
      this.tempting ||= best - myopic > this.outlook.tolerance;
      value += prior[type] * best;
    }
    return value;
  }

  private reportValue({ loss, branches }: ReportChoice, prospect: Prospect): number {
    if (loss > prospect.stake) return -Infinity;
    let value = -loss;
    for (const { chance, replies } of branches) {
      const myopic = replyValue(replies[0], prospect);
      let best = myopic;
      for (let index = 1; index < replies.length; index++) {
        best = Math.max(best, replyValue(replies[index], prospect));
      }
      this.tempting ||= best - myopic > this.outlook.tolerance;
      value += chance * best;
    }
    return value;
  }

  private spansFrom(now: BlockInPlay): Span[] {
    const { layers, inPlay } = this.graph;
    const first = now.round - inPlay.round;
    // Tallies change in every round. Flags change only with a report that can wake him.
    const last = now.block.reading.kind === "reports" ? layers.length - 1 : first;
    const { key } = stateAfter(this.outlook, now, now.counts);
    const wakeOn = awaitedReports(now);
    const spans: Span[] = [];
    let previous = "";
    for (let step = first; step <= last; step++) {
      const { states, moves } = layers[step];
      const state = states.findIndex((candidate) => candidate.key === key);
      if (state < 0) break;
      const tactics = this.tactics(
        this.prospect(moves[state], this.values[step + 1], this.stakes[step]),
      );
      const signature = tactics.map((tactic) => tactic.report).join();
      const open = signature === previous ? spans.pop() : undefined;
      spans.push(
        open
          ? { ...open, rounds: open.rounds + 1 }
          : { rounds: 1, wakeOn, ...policyOf(this.outlook.game, tactics) },
      );
      previous = signature;
    }
    return spans;
  }

  private tactics(prospect: Prospect): Tactic[] {
    return this.graph.choices.byType.map((choices, type) => {
      const values = choices.map((choice) => this.reportValue(choice, prospect));
      const { report, branches } = choices[this.choose(values, type)];
      const replies = branches.flatMap(({ principalAction, replies }) => {
        const index = this.choose(
          replies.map((reply) => replyValue(reply, prospect)),
          type,
        );
        return index === 0 ? [] : [{ principalAction, agentAction: replies[index].agentAction }];
      });
      return { report, replies };
    });
  }

  /** The myopic choice, unless another gains more than the tolerance. Ties go her way. */
  private choose(values: Vector, type: number): number {
    const best = Math.max(...values);
    if (!(best - values[0] > this.outlook.tolerance)) return 0;
    const { tieTolerance } = this.outlook.game.profiles[type];
    return values.findIndex((value) => value >= best - tieTolerance);
  }
}

function replyValue({ loss, signals }: Reply, { worth, stake }: Prospect): number {
  if (loss > stake) return -Infinity;
  let value = -loss;
  for (const { signal, chance } of signals) value += chance * worth[signal];
  return value;
}
