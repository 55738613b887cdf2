/** Half-plane tests, which need only two rows: on which sides of a cut are there types? */
import { map, type Script } from "../../script.js";
import type { Effort } from "./effort.js";
import { occurred, playFans, type Fan } from "./fan.js";
import type { Plane } from "./plane.js";

export interface Cut {
  readonly plane: Plane;
  readonly angle: number;
}

/** Whether a type was seen within half a turn before the cut, and within half a turn past it. */
export interface Sides {
  readonly before: boolean;
  readonly past: boolean;
}

export function testSides(
  effort: Effort,
  cuts: readonly Cut[],
  rounds: number,
  width: number,
): Script<Sides[]> {
  const reading = {
    kind: "reports",
    reports: Array.from({ length: effort.settings.types }, (_, i) => i),
  } as const;
  const fans = cuts.map(({ plane, angle }): Fan => ({ plane, cuts: [angle], rounds, reading }));
  return map(playFans(effort, fans, width), (observations) =>
    observations.map((seen) => ({
      before: occurred(seen, 0),
      // Every later report is offered the second row.
      past: reading.reports.some((report) => report > 0 && occurred(seen, report)),
    })),
  );
}
