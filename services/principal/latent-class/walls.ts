/**
 * A choice that a class made without fail is a wall that its taste cannot cross, yet adds neither
 * slope nor curvature at the mode. A log barrier stands in for each, as in interior-point methods.
 */
import {
  addScaled,
  argmax,
  dot,
  dots,
  filled,
  scale,
  sum,
  type Vector,
} from "../../../shared/math/vector.js";
import type { Cholesky } from "./derivatives.js";
import type { FittedClass } from "./layout.js";
import type { Sample } from "./evidence.js";
import { tasteCurvature, type Point, type Posterior } from "./posterior.js";

// Tuned roughly, on the scenarios that docs/robust.md names.
/** The share of a log barrier that a wall gets. */
const FIRMNESS = 0.5;
/** A wall has half its firmness once the class is expected to have met it so often. */
const MEETINGS = 2;
/** Within so many logits of a wall, the likelihood has curvature of its own. */
const THICKNESS = 2;

export interface Wall {
  readonly chosen: Vector;
  readonly rejected: Vector;
  /** The first less the second. */
  readonly normal: Vector;
  readonly firmness: number;
}

export function wallsOf(samples: readonly Sample[], { share, taste }: FittedClass): Wall[] {
  return samples.flatMap(({ menu, rounds, weight }) => {
    const chosen = menu[argmax(dots(menu, taste))];
    const meetings = rounds * weight * share;
    const firmness = (FIRMNESS * meetings) / (meetings + MEETINGS);
    return menu
      .filter((row) => row !== chosen)
      .map((rejected) => ({ chosen, rejected, normal: addScaled(chosen, rejected, -1), firmness }));
  });
}

/** In logits. */
const margin = ({ chosen, rejected }: Wall, taste: Vector): number =>
  dot(chosen, taste) - dot(rejected, taste);

const clearance = (wall: Wall, taste: Vector): number =>
  Math.max(0, THICKNESS + margin(wall, taste));

/** The farther from the walls, the larger. Minus infinity beyond one. */
export function barrier(walls: readonly Wall[], taste: Vector): number {
  return sum(walls.map((wall) => wall.firmness * Math.log(clearance(wall, taste))));
}

export function barrierSlope(walls: readonly Wall[], taste: Vector): Vector {
  return walls.reduce<Vector>(
    (slope, wall) => addScaled(slope, wall.normal, wall.firmness / clearance(wall, taste)),
    filled(taste.length, 0),
  );
}

/** The curvature at a point with that of each class's walls added to it, as in Dikin's ellipsoid. */
export function walledCurvature(
  { layout }: Posterior,
  { parameters, derivatives }: Point,
  wallsByClass: readonly (readonly Wall[])[],
): Cholesky {
  wallsByClass.forEach((walls, k) => {
    const first = layout.taste(k, 0);
    const taste = parameters.slice(first, first + layout.actions);
    for (const wall of walls) {
      const { normal, firmness } = wall;
      const curvature = firmness / (THICKNESS ** 2 + margin(wall, taste) ** 2);
      for (let i = 0; i < normal.length; i++) {
        const line = derivatives.curvature[first + i];
        for (let j = 0; j <= i; j++) line[first + j] += curvature * normal[i] * normal[j];
      }
    }
  });
  // Where no wall stands, a taste may turn by about a radian.
  return derivatives.factorise(scale(tasteCurvature(layout, parameters), layout.actions - 1));
}
