/**
 * Stage I of the practical learner. She finds a good single row to stay near, locates the types in
 * independent planes, matches the planes, and checks the result in fresh ones. It assumes that he
 * answers myopically up to a small blur; an estimate that she reports has passed the check.
 */
import { uniformRow } from "../../../../shared/game/mechanisms.js";
import { createRandom } from "../../../../shared/math/random.js";
import { scale, type Vector } from "../../../../shared/math/vector.js";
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
import { confirm, type Verdict } from "./confirm.js";
import { effortFor, expectedRounds, horizonOf, type Effort } from "./effort.js";
import type { Label } from "./label.js";
import { searchManyTypes } from "./many-types.js";
import { TURN, type Plane } from "./plane.js";
import { testSides } from "./sides.js";
import { searchTwoTypes } from "./two-types.js";

const MOST_ATTEMPTS = 4;

/** Coarser arcs than this could not be matched between planes. */
const COARSEST_ACCURACY = 1e-3;

/** A label with a larger error bound is not reported, unless so little accuracy was asked for. */
const LARGEST_ERROR = 5e-4;

/** The rounds that she spends on finding her home row, as a share of what the search will take. */
const SCOUTING = 0.15;

/** The share of the horizon that a retry may take, and one that would only add a label. */
const RETRY_BUDGET = { failed: 0.3, incomplete: 0.03 };

interface Outcome extends Verdict {
  /** What went wrong, unless it is complete. */
  readonly trouble: string;
}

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
  return andThen(searchAndConfirm(effort), ({ labels, complete, trouble }) => {
    const best = labels.length >= kept.length ? labels : kept;
    if (complete && best === labels) return found(labels, unseenTypes(effort, labels));
    return andThen(roundsPlayed, (round) => {
      const retry = effortFor(settings, attempt + 1, home);
      const budget = best.length > 1 ? RETRY_BUDGET.incomplete : RETRY_BUDGET.failed;
      const affordable = expectedRounds(retry) <= budget * (horizonOf(settings) - round);
      if (retry.attempt < MOST_ATTEMPTS && affordable) return attemptFrom(retry, best);
      if (best.length < 2) return done({ status: "failed", reason: trouble });
      return found(best, `Her menu serves only ${best.length} of the types: ${trouble}.`);
    });
  });
}

function searchAndConfirm(effort: Effort): Script<Outcome> {
  const { seed, types, principalActions, accuracy } = effort.settings;
  const isometry = randomIsometry(principalActions, createRandom(seed, "wedge", effort.attempt));
  if (principalActions === 2) return searchLine(effort, isometry[0]);
  const failure = (trouble: string): Script<Outcome> =>
    done({ labels: [], complete: false, trouble });
  return andThen((types === 2 ? searchTwoTypes : searchManyTypes)(effort, isometry), (labels) => {
    if (typeof labels === "string") return failure(labels);
    const sharp = labels.filter(({ error }) => error <= Math.max(LARGEST_ERROR, 10 * accuracy));
    if (sharp.length === 0) return failure("his reports are too blurred to fix any direction");
    return map(confirm(effort, sharp), (verdict) => ({
      ...verdict,
      trouble:
        "some reports did not fit the directions that she found, as when a type is rare or erratic",
    }));
  });
}

/** With two actions the only directions are the axis and its opposite, so one test is exact. */
function searchLine(effort: Effort, axis: Vector): Script<Outcome> {
  const plane: Plane = [axis, scale(axis, 0)];
  return map(testSides(effort, [{ plane, angle: -TURN / 4 }], effort.vigil, 1), ([sides]) => {
    const directions = [axis, scale(axis, -1)].filter((_, i) =>
      i === 0 ? sides.past : sides.before,
    );
    const labels = directions.map((direction) => ({ direction, error: 0, rounds: effort.watch }));
    return { labels, complete: labels.length > 0, trouble: "no type made a report" };
  });
}

function unseenTypes({ settings, vigil }: Effort, labels: readonly Label[]): string | null {
  if (labels.length >= Math.min(settings.types, settings.principalActions === 2 ? 2 : Infinity))
    return null;
  return (
    `She told apart ${labels.length} of the ${settings.types} types. The rest share a direction ` +
    `with these, or may have been missed if their prior is below about ${Number((5 / vigil).toPrecision(1))}.`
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
