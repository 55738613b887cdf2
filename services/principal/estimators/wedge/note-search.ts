import type { Arc } from "../../../../shared/protocol/messages.js";
import { note, type Script } from "../../script.js";
import type { Plane } from "./plane.js";

/** Adds a step to the search that reports draw. Another plane starts it afresh. */
export function noteSearch(axes: Plane, found: readonly Arc[]): Script<number> {
  const arcs = found.map(({ from, to }) => ({ from, to }));
  return note((summary, round) => {
    const earlier = summary.search?.axes === axes ? summary.search.steps : [];
    return { ...summary, search: { axes, steps: [...earlier, { round, arcs }] } };
  });
}
