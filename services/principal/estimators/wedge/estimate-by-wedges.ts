/**
 * Stage I of the practical learner. She finds a good single row to stay near, locates the types in
 * independent planes, matches the planes, and checks the result in fresh ones. It assumes that he
 * answers myopically up to a small blur; an estimate that she reports has passed the check.
 */
import { uniformRow } from "../../../../shared/game/mechanisms.js";
import { createRandom } from "../../../../shared/math/random.js";
import {
  POOLED,
  STAGES,
  type Estimation,
  type Estimator,
  type LearnerSettings,
} from "../../learners/parts.js";
import { learnMenu } from "../../planners/cells/plan-by-cells.js";
import { andThen, done, map, note, roundsPlayed, type Script } from "../../script.js";
import { randomIsometry } from "../isometry.js";
import { effortFor, expectedRounds, horizonOf, type Effort } from "./effort.js";
import type { Label } from "./label.js";
import { searchManyTypes } from "./many-types.js";
import type { Outcome } from "./outcome.js";
import { searchTwoActions } from "./two-actions.js";
import { searchTwoTypes } from "./two-types.js";

const MOST_ATTEMPTS = 4;

/** A test of this many expected waits sees a type 99 times in 100. */
const SEEN_WAITS = 5;

/** Coarser arcs than this could not be matched between planes. */
const COARSEST_ACCURACY = 1e-3;

/** The rounds that she spends on finding her home row, as a share of what the search will take. */
const SCOUTING = 0.15;

/** The share of the rounds left that the first retry may take, and each later one. */
const RETRY_BUDGET = { first: 0.25, later: 0.01 };

export const estimateByWedges: Estimator = (given) => {
  const settings = { ...given, accuracy: Math.min(given.accuracy, COARSEST_ACCURACY) };
  const needed = expectedRounds(effortFor(settings, 0, uniformRow(settings.principalActions)));
  if (settings.horizon !== null && needed > settings.horizon) {
    return poolInstead(settings, settings.horizon, needed);
  }
  const scouting = learnMenu(settings, POOLED, Math.ceil(SCOUTING * needed), STAGES.estimation);
  return andThen(scouting, ([home]) => attemptFrom(effortFor(settings, 0, home), []));
};

/** Plays past the horizon, so that the estimate stays unfinished. */
function poolInstead(
  settings: LearnerSettings,
  horizon: number,
  needed: number,
): Script<Estimation> {
  const reason = `finding the directions would take about ${Number(needed.toPrecision(2))} rounds`;
  return andThen(
    warn(`The run is too short for a menu, so she offers everybody one row: ${reason}.`),
    () =>
      map(learnMenu(settings, POOLED, horizon + 1, STAGES.planning), () => ({
        status: "failed",
        reason,
      })),
  );
}

/** `kept` is the most labels that an earlier attempt confirmed. */
function attemptFrom(effort: Effort, kept: readonly Label[]): Script<Estimation> {
  const { settings, attempt, home } = effort;
  return andThen(search(effort), ({ labels, trouble }) => {
    const best = labels.length >= kept.length ? labels : kept;
    if (trouble === null) return found(best, unseenTypes(effort, best));
    return andThen(roundsPlayed, (round) => {
      const retry = effortFor(settings, attempt + 1, home);
      // A retry that could only add a label is worth less than one that could give her a menu.
      const budget = attempt === 0 && best.length < 2 ? RETRY_BUDGET.first : RETRY_BUDGET.later;
      const affordable = expectedRounds(retry) <= budget * (horizonOf(settings) - round);
      if (retry.attempt < MOST_ATTEMPTS && affordable) return attemptFrom(retry, best);
      if (best.length < 2) return done({ status: "failed", reason: trouble });
      return found(best, `She has directions for only ${best.length} of the types: ${trouble}.`);
    });
  });
}

function search(effort: Effort): Script<Outcome> {
  const { seed, types, principalActions } = effort.settings;
  const isometry = randomIsometry(principalActions, createRandom(seed, "wedge", effort.attempt));
  if (principalActions === 2) return searchTwoActions(effort, isometry);
  return (types === 2 ? searchTwoTypes : searchManyTypes)(effort, isometry);
}

/** What she cannot rule out, if she has fewer labels than there could be. */
function unseenTypes({ settings, vigil }: Effort, labels: readonly Label[]): string | null {
  const { types, principalActions } = settings;
  if (labels.length === (principalActions === 2 ? 2 : types)) return null;
  const rarest = Number((SEEN_WAITS / vigil).toPrecision(1));
  return (
    `She told apart ${labels.length} of the ${types} types. Each of the rest shares a direction ` +
    `with these, has none, or has a prior below about ${rarest}.`
  );
}

function found(labels: readonly Label[], warning: string | null): Script<Estimation> {
  const estimation: Estimation = {
    status: "found",
    directions: labels.map((label) => label.direction),
    errorBound: Math.max(...labels.map((label) => label.error)),
  };
  return warning === null ? done(estimation) : map(warn(warning), () => estimation);
}

function warn(warning: string): Script<number> {
  return note((summary) => ({
    ...summary,
    warnings: [...new Set([...(summary.warnings ?? []), warning])],
  }));
}
