/**
 * One attempt at the directions of two types, whose two rows allow only half-plane tests. She
 * first finds an axis that both lean towards. In each plane through it one type then has the lower
 * angle and one the higher, and each end is found by bisection. Here silence is evidence, so the
 * tests are long.
 */
import { createRandom } from "../../../../shared/math/random.js";
import { argmax, sum, times } from "../../../../shared/math/vector.js";
import type { Arc } from "../../../../shared/protocol/messages.js";
import { andThen, done, map, type Script } from "../../script.js";
import type { Isometry } from "../isometry.js";
import type { Effort } from "./effort.js";
import { labelFrom, planesOf, slopeOf, type Label } from "./label.js";
import { noteSearch } from "./note-search.js";
import {
  arcAround,
  isNarrow,
  middleOf,
  split,
  towards,
  TURN,
  widthOf,
  type Plane,
} from "./plane.js";
import { testSides, type Cut, type Sides } from "./sides.js";

/** How many cuts she tries at a time, until both types are on one side. */
const CUTS_TO_TRY = [4, 16, 64];

/** In one plane: one arc that holds both types, or the lower type's and the higher's. */
type Ends = readonly Arc[];

/** The labels, still unchecked, or why there are none. */
export function searchTwoTypes(effort: Effort, random: Isometry): Script<Label[] | string> {
  return andThen(faceBoth(effort, random, 0), (isometry): Script<Label[] | string> => {
    if (isometry === null) return done("the two types are opposite, or his reports erratic");
    const planes = planesOf(isometry);
    const start = planes.map(() => [arcAround(0, TURN / 4)]);
    return andThen(bisect(effort, planes, start), (ends) =>
      map(pairEnds(effort, planes, ends), (types) =>
        types.map((arcs) => labelFrom(isometry, arcs, effort.watch)),
      ),
    );
  });
}

/** The isometry, turned in its first plane until both types lean towards its first axis. */
function faceBoth(effort: Effort, isometry: Isometry, stage: number): Script<Isometry | null> {
  if (stage === CUTS_TO_TRY.length) return done(null);
  const [plane] = planesOf(isometry);
  const count = CUTS_TO_TRY[stage];
  const shift = createRandom(effort.settings.seed, "face", effort.attempt, stage)();
  const cuts = times(count, (i) => ({ plane, angle: (Math.PI * (i + shift)) / count }));
  return andThen(testSides(effort, cuts, effort.watch, 1 / count), (sides) => {
    const agreed = sides.flatMap(({ before, past }, i) =>
      before === past ? [] : cuts[i].angle + (past ? TURN : -TURN) / 4,
    );
    if (agreed.length === 0) return faceBoth(effort, isometry, stage + 1);
    const mean = Math.atan2(sum(agreed.map(Math.sin)), sum(agreed.map(Math.cos)));
    return done([towards(plane, mean), towards(plane, mean + TURN / 4), ...isometry.slice(2)]);
  });
}

function bisect(effort: Effort, planes: readonly Plane[], ends: Ends[]): Script<Ends[]> {
  const open = ends.map((arcs) => arcs.filter((arc) => !isNarrow(arc, effort.settings.accuracy)));
  const cuts = open.flatMap((arcs, i) =>
    arcs.map((arc) => ({ arc, plane: planes[i], angle: middleOf(arc) })),
  );
  if (cuts.length === 0) return done(ends);
  const width = Math.min(...cuts.map(({ arc }) => widthOf(arc)));
  return andThen(testSides(effort, cuts, Math.ceil(effort.watch / 2), width), (sides) => {
    const answers = new Map(cuts.map(({ arc }, i) => [arc, sides[i]]));
    const next = ends.map((arcs) => halve(arcs, answers));
    return andThen(noteSearch(planes[0], next[0]), () => bisect(effort, planes, next));
  });
}

function halve(ends: Ends, answers: Map<Arc, Sides>): Ends {
  return ends.flatMap((arc, end) => {
    const sides = answers.get(arc);
    if (sides === undefined) return arc;
    const [lower, upper] = split(arc, 2);
    const lowest = sides.before ? lower : upper;
    const highest = sides.past ? upper : lower;
    if (ends.length === 2) return end === 0 ? lowest : highest;
    return sides.before && sides.past ? [lower, upper] : lowest;
  });
}

/**
 * Each type's arc in every plane. Take the plane where the types differ most, and another: if the
 * same type is the higher in both, his two slopes add up to more than any type's do otherwise.
 */
function pairEnds(effort: Effort, planes: readonly Plane[], ends: Ends[]): Script<Arc[][]> {
  const lows = ends.map((arcs) => arcs[0]);
  const highs = ends.map((arcs) => arcs[arcs.length - 1]);
  if (lows.every((low, i) => low.to >= highs[i].from)) return done([lows]);

  const spreads = lows.map((low, i) => slopeOf(highs[i]) - slopeOf(low));
  const base = argmax(spreads);
  const others = planes.flatMap((_, i) => (i === base ? [] : i));
  const cuts = others.map((i): Cut => ({
    plane: [planes[i][0], towards([planes[base][1], planes[i][1]], TURN / 8)],
    angle: Math.atan((slopeOf(highs[base]) + slopeOf(highs[i]) - spreads[i] / 2) / Math.SQRT2),
  }));
  return map(testSides(effort, cuts, effort.watch, effort.settings.accuracy), (sides) => {
    const crossed = new Set(others.filter((_, test) => !sides[test].past));
    return [
      lows.map((low, i) => (crossed.has(i) ? highs[i] : low)),
      highs.map((high, i) => (crossed.has(i) ? lows[i] : high)),
    ];
  });
}
