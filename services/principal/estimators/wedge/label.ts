/** From a type's arcs in the planes (e₁, e₂), (e₁, e₃), … to his direction. */
import { norm, scale, type Vector } from "../../../../shared/math/vector.js";
import type { Arc } from "../../../../shared/protocol/messages.js";
import { fromCoordinates, type Isometry } from "../isometry.js";
import { middleOf, widthOf, type Plane } from "./plane.js";

export interface Label {
  readonly direction: Vector;
  /** A bound on its distance from the type's. */
  readonly error: number;
  /** A test of this length all but surely sees the type. */
  readonly rounds: number;
}

/** The planes that share the first axis. */
export function planesOf([first, ...others]: Isometry): Plane[] {
  return others.map((axis) => [first, axis]);
}

/** Whether the angle has a positive first coordinate. */
export function facesForward(arc: Arc): boolean {
  return Math.cos(middleOf(arc)) > 0;
}

/** The second coordinate over the size of the first. */
export function slopeOf(arc: Arc): number {
  return Math.sin(middleOf(arc)) / Math.abs(Math.cos(middleOf(arc)));
}

/** The most that the slope is off, with the arc taken at twice its width to allow for blur. */
export function slopeError(arc: Arc): number {
  const cosine = Math.abs(Math.cos(middleOf(arc)));
  const least = cosine - widthOf(arc);
  return least > 0 ? widthOf(arc) / (cosine * least) : Infinity;
}

export function labelFrom(isometry: Isometry, arcs: readonly Arc[], rounds: number): Label {
  const coordinates = [facesForward(arcs[0]) ? 1 : -1, ...arcs.map(slopeOf)];
  const length = norm(coordinates);
  return {
    direction: fromCoordinates(isometry, scale(coordinates, 1 / length)),
    error: norm(arcs.map(slopeError)) / length,
    rounds,
  };
}
