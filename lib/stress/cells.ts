/** Her verdict at one gamma and delay, against the agent who earns most there. */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import type {
  Evidence,
  PatienceCell,
  SearchedTactic,
} from "../../shared/stored/stress/findings.js";
import { valueGain } from "./compare.js";
import { causeOf, meanHarm, NO_HARM_MEASURED, type Matchups } from "./matchups.js";
import { BASELINE, lookaheadAt, mainAgents, type Design } from "./pairings.js";
import { isExact, type PlayedCell } from "./play.js";
import { strongest, surelyBelow, type Contender } from "./strongest.js";

export function judgeCell(cell: PlayedCell, design: Design, matchups: Matchups): PatienceCell {
  const { gamma, delay, defender } = cell;
  const pairing = { ...defender, agent: strongestIn(cell, design, matchups) };
  const matchup = matchups.of(pairing);
  const evidence = evidenceIn(cell, pairing.agent, design, matchups);
  const verdict =
    evidence === "untested" && matchup.verdict === "holds" ? "unclear" : matchup.verdict;
  return {
    ...matchup,
    verdict,
    cause: causeOf(verdict, true),
    gamma,
    delay,
    evidence,
    command: matchups.yardstick.command(pairing, 1),
    search: searchIn(cell, matchups),
  };
}

function strongestIn(
  { gamma, defender, attack }: PlayedCell,
  design: Design,
  matchups: Matchups,
): string {
  const { leastGain } = matchups.yardstick;
  const losesLate = attack?.lateGain !== undefined && surelyBelow(attack.lateGain, -leastGain);
  const rational = [lookaheadAt(gamma), ...(attack && !losesLate ? [attack.agent] : [])];
  const contender = (agent: string): Contender => ({
    agent,
    outcomes: matchups.outcomesOf({ ...defender, agent }),
    harm: meanHarm(matchups.of({ ...defender, agent })),
    rational: rational.includes(agent),
    late: agent === attack?.agent && attack.from > 0,
  });
  // A look-ahead of another patience may earn more, but would not stop where this one does.
  const fixed = mainAgents({ ...design, gammas: [] });
  const others = [...rational, ...fixed]
    .filter((agent) => agent !== BASELINE)
    .map(contender)
    .filter(({ harm }) => harm > NO_HARM_MEASURED);
  return strongest(contender(BASELINE), others, gamma, leastGain).agent;
}

/** A proof that another agent beats, or an attack in which any run failed, shows nothing. */
function evidenceIn(
  { gamma, defender, attack }: PlayedCell,
  winner: string,
  design: Design,
  matchups: Matchups,
): Evidence {
  const outcomes = (agent: string): readonly RunOutcome[] =>
    matchups.outcomesOf({ ...defender, agent });
  const attackers = [
    BASELINE,
    winner,
    lookaheadAt(gamma),
    attack?.agent ?? BASELINE,
    ...design.agents,
  ];
  if (attackers.flatMap(outcomes).some((outcome) => "error" in outcome)) return "untested";
  if (attack !== null) return attack.searched.thorough ? "searched" : "untested";
  return winner === lookaheadAt(gamma) && isExact(outcomes(winner)) ? "proved" : "untested";
}

function searchIn(
  { gamma, defender, attack }: PlayedCell,
  matchups: Matchups,
): SearchedTactic | null {
  if (attack === null) return null;
  const { agent, words, searched, from, lateGain } = attack;
  const pairing = { ...defender, agent };
  const pairs = matchups.pairsOf(pairing);
  const gain = pairs.length > 0 ? valueGain(pairs, gamma) : { mean: 0, low: null, high: null };
  return {
    agent,
    words,
    command: matchups.yardstick.command(pairing, 1),
    candidates: searched.candidates,
    error: searched.error,
    latestStart: searched.latestStart,
    from,
    gain: lateGain ?? gain,
  };
}
