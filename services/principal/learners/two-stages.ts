import { LIMITS } from "../../../shared/limits.js";
import { andThen, done, map, note, type Script } from "../script.js";
import type { Learner } from "./options.js";
import { POOLED, type Estimation, type Labels } from "./parts.js";

/** Stage I, then Stage II until the horizon. */
export function learnToHorizon(learner: Learner): Script<void> {
  const { settings, plan } = learner;
  return andThen(findLabels(learner), ({ labels, round }) =>
    plan(settings, labels, Math.max(1, (settings.horizon ?? LIMITS.rounds) - round)),
  );
}

/** Stage I, with its outcome noted. A failure leaves one label, so that she pools. */
export function findLabels({
  settings,
  estimate,
}: Learner): Script<{ labels: Labels; round: number }> {
  if (settings.types === 1 || settings.principalActions === 1) {
    return done({ labels: POOLED, round: 0 });
  }
  const begun = note((summary) => ({
    estimate: { status: "unfinished", rounds: 0, directions: [] },
    ...summary,
  }));
  return andThen(begun, (start) =>
    andThen(estimate(settings), (estimation) =>
      map(noteEstimation(estimation, start), (round) => ({
        labels: estimation.status === "found" ? estimation : POOLED,
        round,
      })),
    ),
  );
}

function noteEstimation(estimation: Estimation, start: number): Script<number> {
  return note((summary, round) => {
    const rounds = round - start;
    if (estimation.status === "found") {
      const { status, directions, errorBound } = estimation;
      return { ...summary, estimate: { status, rounds, directions, errorBound } };
    }
    const warning = `The estimate failed, so she offers everybody one row: ${estimation.reason}.`;
    return {
      ...summary,
      estimate: { status: "failed", rounds, directions: [] },
      warnings: [...new Set([...(summary.warnings ?? []), warning])],
    };
  });
}
