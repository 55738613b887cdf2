import type { Scenario } from "../game/scenario.js";
import type { Commitment, Feedback, Observation, Reading, Stretch, Tally } from "./messages.js";

const NOTHING: Observation = { kind: "nothing" };

/**
 * Reduces what happened under one commitment to what the principal asked to read. The environment
 * builds her feedback with it, and an agent can, to keep a copy of her in step.
 */
export class FeedbackRecorder {
  private readonly observations: (Observation | undefined)[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly commitment: Commitment,
  ) {}

  record(stretch: Stretch): void {
    const { reading } = this.commitment.blocks[stretch.block];
    this.observations[stretch.block] = this.extend(
      reading,
      this.observations[stretch.block],
      stretch,
    );
  }

  /** An observation for each block that has begun: her feedback, once the commitment has ended. */
  soFar(): Feedback {
    return this.observations.map((observation) => observation ?? NOTHING);
  }

  private extend(reading: Reading, before: Observation | undefined, stretch: Stretch): Observation {
    switch (reading.kind) {
      case "nothing":
        return NOTHING;
      case "reports": {
        const occurred = reading.reports.map(
          (report, index) =>
            (before?.kind === "reports" && before.occurred[index]) ||
            stretch.counts.some((round) => round.report === report),
        );
        return { kind: "reports", occurred };
      }
      case "firstReward":
        return before ?? { kind: "firstReward", reward: this.talliesOf(stretch)[0].reward };
      case "tallies": {
        const earlier = before?.kind === "tallies" ? before.tallies : [];
        return { kind: "tallies", tallies: mergeTallies([...earlier, ...this.talliesOf(stretch)]) };
      }
    }
  }

  private talliesOf(stretch: Stretch): Tally[] {
    return stretch.counts.map(({ type, report, principalAction, agentAction, outcome, count }) => {
      const reward = this.scenario.principalRewards[type][principalAction][agentAction][outcome];
      return { report, principalAction, outcome, reward, count };
    });
  }
}

function compareTallies(left: Tally, right: Tally): number {
  return (
    left.report - right.report ||
    left.principalAction - right.principalAction ||
    left.outcome - right.outcome ||
    left.reward - right.reward
  );
}

/** Sorted and merged, so that neither their order nor their number betrays a type or an action. */
function mergeTallies(tallies: readonly Tally[]): Tally[] {
  const merged: Tally[] = [];
  for (const tally of tallies.toSorted(compareTallies)) {
    const last = merged.at(-1);
    if (last && compareTallies(last, tally) === 0) {
      merged[merged.length - 1] = { ...last, count: last.count + tally.count };
    } else {
      merged.push(tally);
    }
  }
  return merged;
}
