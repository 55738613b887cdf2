/** One attempt at the directions of three or more types. */
import { andThen, done, map, type Script } from "../../script.js";
import type { Isometry } from "../isometry.js";
import type { Effort } from "./effort.js";
import { labelFrom, planesOf, type Label } from "./label.js";
import { matchArcs } from "./match-arcs.js";
import { narrowArcs } from "./narrow-arcs.js";

/** The labels, still unchecked, or why there are none. */
export function searchManyTypes(effort: Effort, isometry: Isometry): Script<Label[] | string> {
  return andThen(narrowArcs(effort, planesOf(isometry)), (arcs): Script<Label[] | string> => {
    if (arcs === null) return done("his reports fit no set of fixed directions");
    return map(matchArcs(effort, arcs), (matches) =>
      matches.map((tracks) => {
        const slowest = Math.max(...tracks.map((track) => track.rounds));
        return labelFrom(isometry, tracks, Math.max(effort.watch, 3 * slowest));
      }),
    );
  });
}
