/**
 * The conditional sector test: a sector test along one label's meridian, with a row parked on each
 * matched type. It needs three free rows. The label's own type is seen at its latitude; another
 * unmatched type may cast a ghost, which always lies further from the equator than he does.
 */
import type { Attempt } from "./attempt.js";
import type { LatitudeTest } from "./grid-search.js";
import { sectorTest } from "./sector-test.js";
import type { Matching } from "./spherical.js";

export function conditionalSectorTest(attempt: Attempt, { parked }: Matching): LatitudeTest {
  return ({ heading, pole }, sector) => sectorTest(attempt, [heading, pole], sector, parked);
}
