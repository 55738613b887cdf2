/**
 * The paper's spherical coordinates, built up one axis at a time. A label's `heading` is its
 * direction within the axes done so far (the paper's ξ). The next axis is the pole, and the next
 * angle is a latitude: π/2 less the paper's α. All vectors are over her actions.
 */
import type { Vector } from "../../../../shared/math/vector.js";
import type { Arc } from "../../../../shared/protocol/messages.js";

/** The direction at `angle` from the first of two orthogonal unit vectors, towards the second. */
export function onCircle([first, second]: readonly Vector[], angle: number): Vector {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return first.map((entry, action) => cos * entry + sin * second[action]);
}

/** The quarter circle from a label's heading to one of the poles. */
export interface Meridian {
  readonly heading: Vector;
  readonly pole: Vector;
}

export function onMeridian({ heading, pole }: Meridian, latitude: number): Vector {
  return onCircle([heading, pole], latitude);
}

/** Where a label's type was found. */
export interface Match extends Meridian {
  readonly latitude: number;
}

/** The search for one coordinate. Labels are matched outward from the equator. */
export interface Matching {
  /** The new axis and its opposite. */
  readonly poles: readonly Vector[];
  /** The headings of the labels that are still to be matched. */
  readonly unmatched: readonly Vector[];
  /** The matched labels' new headings. Rows parked there keep their types out of the tests. */
  readonly parked: readonly Vector[];
  /** Brackets the latest match's latitude. The unmatched types are at least as far out as it. */
  readonly reached: Arc;
}

export function openMeridians({ poles, unmatched }: Matching): Meridian[] {
  return poles.flatMap((pole) => unmatched.map((heading) => ({ heading, pole })));
}

export function middle({ from, to }: Arc): number {
  return (from + to) / 2;
}
