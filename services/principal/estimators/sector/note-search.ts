import type { Arc } from "../../../../shared/protocol/messages.js";
import { note, type Script } from "../../script.js";
import type { Attempt } from "./attempt.js";

/** Adds a step to the picture of the search in the first plane. A new attempt starts a new one. */
export function noteSearch({ axes }: Attempt, arcs: readonly Arc[]): Script<number> {
  return note((summary, round) => {
    const earlier = summary.search?.axes[0] === axes[0] ? summary.search.steps : [];
    return {
      ...summary,
      search: { axes: [axes[0], axes[1]], steps: [...earlier, { round, arcs }] },
    };
  });
}
