/** From the runs of a stress test to its findings. */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import type {
  BreakingPoint,
  Matchup,
  Pairing,
  SingleRun,
  StressFindings,
} from "../../shared/stored/stress/findings.js";
import { judgeCell } from "./cells.js";
import { Matchups, type Yardstick } from "./matchups.js";
import { adversaryAt, type Design } from "./pairings.js";
import type { Played } from "./play.js";
import { agentsOfRows, judgeRows } from "./rows.js";

export type Analysis = Pick<
  StressFindings,
  "agents" | "patienceByDelay" | "patience" | "slack" | "worstCase" | "failures"
>;

export function analyse(design: Design, played: Played, yardstick: Yardstick): Analysis {
  const { principal, gammas, slacks } = design;
  const matchups = new Matchups(played.pairings, yardstick);
  const patienceByDelay = played.cells.map((cell) => judgeCell(cell, design, matchups));
  const own = patienceByDelay.filter(({ delay }) => delay === null);
  const rows = agentsOfRows(design, own).map((agent) => ({ principal, agent }));
  const bySlack = slacks.map((slack) => matchups.of({ principal, agent: adversaryAt(slack) }));

  const results = rows
    .flatMap((pairing) => runsOf(pairing, matchups))
    .flatMap(({ run, outcome }) =>
      "result" in outcome ? { ...run, regret: outcome.result.regret } : [],
    );
  return {
    agents: judgeRows(rows, own, matchups),
    patienceByDelay,
    patience: breakingPoint(gammas, own),
    slack: breakingPoint(slacks, bySlack),
    worstCase: results.toSorted((left, right) => right.regret - left.regret)[0] ?? null,
    failures: [...played.pairings.values()]
      .flatMap(({ pairing }) => runsOf(pairing, matchups))
      .flatMap(({ run, outcome }) => ("error" in outcome ? { ...run, error: outcome.error } : [])),
  };
}

function runsOf(pairing: Pairing, matchups: Matchups): { run: SingleRun; outcome: RunOutcome }[] {
  return matchups.outcomesOf(pairing).map((outcome, index) => ({
    run: { ...pairing, seed: index + 1, command: matchups.yardstick.command(pairing, index + 1) },
    outcome,
  }));
}

function breakingPoint(
  values: readonly number[],
  matchups: readonly Matchup[],
): BreakingPoint | null {
  if (values.length === 0) return null;
  const verdicts = matchups.map(({ verdict }) => verdict);
  const firstDoubt = verdicts.findIndex((verdict) => verdict !== "holds");
  return {
    breaksAt: values[verdicts.indexOf("breaks")] ?? null,
    holdsUpTo: values[(firstDoubt < 0 ? values.length : firstDoubt) - 1] ?? null,
  };
}
