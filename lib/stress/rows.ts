/** Each agent against the principal as she was given. */
import {
  isApproximate,
  type Matchup,
  type Pairing,
  type PatienceCell,
} from "../../shared/stored/stress/findings.js";
import { specKey } from "../../shared/stored/sweep/grid.js";
import { causeOf, meanHarm, type Matchups } from "./matchups.js";
import { BASELINE, lookaheadAt, mainAgents, type Design } from "./pairings.js";
import { surelyBelow } from "./strongest.js";

/** Each agent once, and the tactics found in `cells`, which are those of her own delay. */
export function agentsOfRows(design: Design, cells: readonly PatienceCell[]): string[] {
  const agents = [...mainAgents(design), ...cells.flatMap(({ search }) => search?.agent ?? [])];
  const keys = agents.map(specKey);
  return agents.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** The most harmful first. */
export function judgeRows(
  pairings: readonly Pairing[],
  cells: readonly PatienceCell[],
  matchups: Matchups,
): Matchup[] {
  return pairings
    .map((pairing) => underPatience(matchups.of(pairing), cells, matchups.yardstick.leastGain))
    .sort((left, right) => meanHarm(right) - meanHarm(left));
}

/** An attacker's own row may not say that she holds at a gamma at which she does not. */
function underPatience(row: Matchup, cells: readonly PatienceCell[], leastGain: number): Matchup {
  const isRow = (agent: string): boolean =>
    agent !== BASELINE && specKey(agent) === specKey(row.agent);
  const cell = cells.find(
    ({ gamma, search }) => isRow(lookaheadAt(gamma)) || isRow(search?.agent ?? BASELINE),
  );
  if (cell === undefined) {
    if ((row.comparison?.approximateShare ?? null) === null) return row;
    // The user's own look-ahead, with no search beside him.
    if (!isApproximate(row)) return { ...row, evidence: "proved" };
    return {
      ...row,
      verdict: row.verdict === "holds" ? "unclear" : row.verdict,
      evidence: "untested",
    };
  }
  const gain = isRow(lookaheadAt(cell.gamma))
    ? row.comparison?.valueGains.find(({ gamma }) => gamma === cell.gamma)
    : cell.search?.gain;
  const verdict = row.verdict === "holds" && cell.verdict !== "holds" ? "unclear" : row.verdict;
  const profits = gain !== undefined && !surelyBelow(gain, -leastGain);
  return { ...row, verdict, cause: causeOf(verdict, profits), evidence: cell.evidence };
}
