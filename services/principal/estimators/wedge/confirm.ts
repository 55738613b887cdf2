/** Checks an estimate in fresh random planes, which had no part in making it. */
import { createRandom } from "../../../../shared/math/random.js";
import { times } from "../../../../shared/math/vector.js";
import type { Arc } from "../../../../shared/protocol/messages.js";
import { map, type Script } from "../../script.js";
import type { Effort } from "./effort.js";
import type { Label } from "./label.js";
import { gapsBetween, middleOf, randomPlane, shadowOf, widthOf, type Plane } from "./plane.js";
import { testSides } from "./sides.js";
import { testWedges, type Wedge } from "./wedges.js";

const PLANES = 2;

/** A type is looked for within this many error bounds, since blur differs from plane to plane. */
const LEEWAY = 2;

export interface Verdict {
  /** Those whose type was seen where they predict. */
  readonly labels: readonly Label[];
  /** No label was refuted, and no type was seen that they leave out. */
  readonly complete: boolean;
}

export function confirm(effort: Effort, labels: readonly Label[]): Script<Verdict> {
  const { seed, principalActions, types } = effort.settings;
  const random = createRandom(seed, "confirm", effort.attempt);
  const shadows = times(PLANES, () => {
    const plane = randomPlane(principalActions, random);
    return labels.map(({ direction, error, rounds }) => ({
      plane,
      rounds,
      ...shadowOf(plane, direction, LEEWAY * error),
    }));
  });
  return (types === 2 ? confirmBySides : confirmByWedges)(effort, labels, shadows);
}

/** `shadows` is by [plane][label]. */
function confirmByWedges(
  effort: Effort,
  labels: readonly Label[],
  shadows: Wedge[][],
): Script<Verdict> {
  const plane: Plane = shadows[0][0].plane;
  const elsewhere = labels.length < effort.settings.types ? gapsBetween(shadows[0]) : [];
  const gaps = elsewhere.map((arc) => ({ ...arc, plane, rounds: effort.vigil }));
  return map(testWedges(effort, [...shadows.flat(), ...gaps]), (seen) => {
    const borneOut = labels.filter((_, label) => shadows.every((arcs) => seen.has(arcs[label])));
    const complete = borneOut.length === labels.length && !gaps.some((gap) => seen.has(gap));
    return { labels: borneOut, complete };
  });
}

/** Cuts at both ends of each shadow must find types on the sides where the labels have them. */
function confirmBySides(
  effort: Effort,
  labels: readonly Label[],
  shadows: Wedge[][],
): Script<Verdict> {
  const cuts = shadows.flatMap((arcs) =>
    arcs.flatMap(({ plane, from, to }) => [from, to].map((angle) => ({ plane, angle, arcs }))),
  );
  const rounds = labels.length === 1 ? effort.vigil : effort.watch;
  const width = Math.min(...shadows.flat().map(widthOf));
  return map(testSides(effort, cuts, rounds, width), (sides) => {
    const complete = cuts.every(
      ({ angle, arcs }, i) =>
        agrees(sides[i].past, angle, arcs) && agrees(sides[i].before, angle + Math.PI, arcs),
    );
    return { labels: complete ? labels : [], complete };
  });
}

/** Whether what was seen in the half-plane past `cut` fits the arcs. One across the cut may do either. */
function agrees(seen: boolean, cut: number, arcs: readonly Arc[]): boolean {
  const lead = (arc: Arc): number => Math.sin(middleOf(arc) - cut) / Math.sin(widthOf(arc) / 4);
  return seen ? arcs.some((arc) => lead(arc) > -1) : arcs.every((arc) => lead(arc) < 1);
}
