/**
 * A fan is a menu that sorts types by their angle in a plane. Each row is the one before it, moved
 * one step at right angles to a cut, so a type prefers it exactly if his angle is past that cut.
 * Only a type between two neighbouring cuts picks the row between them: three rows make a wedge
 * test. What he would lose by another row is linear in his angle's distance from the cut.
 */
import { paddedMechanism, pooledMechanism } from "../../../../shared/game/mechanisms.js";
import type { Mechanism } from "../../../../shared/game/scenario.js";
import { scale, sum } from "../../../../shared/math/vector.js";
import type { Block, Observation, Reading } from "../../../../shared/protocol/messages.js";
import { andThen, commit, done, type Script } from "../../script/script.js";
import { waiting } from "../../stages/delay.js";
import { STAGES } from "../../stages/parts.js";
import type { Plane } from "./plane.js";
import { delayAfter, type Probing } from "./probing.js";

/**
 * The most weights that the menus of one commitment hold. Tuned at 32 types and 512 actions: at
 * twice this, they outlive V8's young generation, and memory grows by half.
 */
const LARGEST_COMMITMENT = 2 ** 18;

export interface Fan {
  readonly plane: Plane;
  /** Rising angles, within less than half a turn. Row i lies between cuts i − 1 and i. */
  readonly cuts: readonly number[];
  readonly rounds: number;
  readonly reading: Reading;
}

/**
 * Plays fans with as few delays as memory allows, usually one. `width` is the least difference of
 * angles that they must tell apart. The result has an observation for each.
 */
export function playFans(
  probing: Probing,
  fans: readonly Fan[],
  width: number,
): Script<readonly Observation[]> {
  const { types, principalActions } = probing.settings;
  const atOnce = Math.ceil(LARGEST_COMMITMENT / (types * principalActions));
  const wait = waiting(pooledMechanism(types, probing.baseRow), delayAfter(probing, width));
  const playOn = (seen: readonly Observation[]): Script<readonly Observation[]> => {
    if (seen.length === fans.length) return done(seen);
    const blocks = fans.slice(seen.length, seen.length + atOnce).map((fan): Block => ({
      mechanism: menuOf(probing, fan),
      rounds: fan.rounds,
      reading: fan.reading,
    }));
    return andThen(commit({ blocks: [...blocks, ...wait], stage: STAGES.estimation }), (feedback) =>
      playOn([...seen, ...feedback.slice(0, blocks.length)]),
    );
  };
  return playOn([]);
}

export function occurred(observation: Observation, index: number): boolean {
  return observation.kind === "reports" && observation.occurred[index];
}

/** The fan's rows, as far apart as the simplex allows, then drawn towards her base row. */
function menuOf({ settings, baseRow, probeShare }: Probing, { plane, cuts }: Fan): Mechanism {
  const [first, second] = plane;
  const corners = cornersOf(cuts);
  // Large searches spend much of her time here, so these are plain loops that allocate only rows.
  // Each is copied from a list of fractions: one of whole numbers would be allocated again.
  const lift = liftFor(plane, corners);
  const size = probeShare / sum(lift);
  const kept = scale(baseRow, 1 - probeShare);
  const rows = corners.map(([x, y]) => {
    const row = lift.slice();
    for (let i = 0; i < row.length; i++) {
      row[i] = kept[i] + size * (x * first[i] + y * second[i] + row[i]);
    }
    return row;
  });
  return paddedMechanism(settings.types, rows);
}

/** For each action, the most by which any corner would take its weight below zero. */
function liftFor([first, second]: Plane, corners: readonly [number, number][]): number[] {
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const last = corners.length - 1;
  const weight = (row: number, i: number): number => xs[row] * first[i] + ys[row] * second[i];
  const lift = first.slice();
  for (let i = 0; i < lift.length; i++) {
    let lowest = Math.min(0, weight(last, i));
    // The path turns by less than half a turn, so it dips only if it starts down and ends up.
    if (weight(1, i) < 0 && weight(last - 1, i) < weight(last, i)) {
      for (let row = 1; row < last; row++) lowest = Math.min(lowest, weight(row, i));
    }
    lift[i] = -lowest;
  }
  return lift;
}

/** The rows' places in the plane. */
function cornersOf(cuts: readonly number[]): [number, number][] {
  const corners: [number, number][] = [[0, 0]];
  for (const cut of cuts) {
    const [x, y] = corners[corners.length - 1];
    corners.push([x - Math.sin(cut), y + Math.cos(cut)]);
  }
  return corners;
}
