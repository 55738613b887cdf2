/** Plays a stress test: the fixed agents, and in each cell the look-ahead and a search for a tactic. */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import { messageOf } from "../../shared/errors.js";
import type { NamedScenario } from "../../shared/game/scenario.js";
import { times } from "../../shared/math/vector.js";
import type { Measured, Pairing } from "../../shared/stored/stress/findings.js";
import {
  gainOnFreshSeeds,
  searchAttack,
  type FoundAttack,
  type Searched,
} from "../attack/search.js";
import type { PlayBatch } from "../sweep/batches.js";
import {
  BASELINE,
  cellsOf,
  lookaheadAt,
  mainAgents,
  pairingKey,
  type Cell,
  type Design,
} from "./pairings.js";

export interface Setting {
  readonly scenario: NamedScenario;
  readonly rounds: number;
  readonly seeds: number;
}

export interface PlayedCell extends Cell {
  /** Null if the look-ahead was exact, since no tactic can then do better. */
  readonly attack: (FoundAttack & { readonly lateGain?: Measured }) | null;
}

export interface Played {
  /** By `pairingKey`, with an outcome for each seed from 1. */
  readonly pairings: ReadonlyMap<string, { pairing: Pairing; outcomes: readonly RunOutcome[] }>;
  readonly cells: readonly PlayedCell[];
}

export async function playDesign(
  design: Design,
  setting: Setting,
  play: PlayBatch,
): Promise<Played> {
  const { scenario, rounds, seeds } = setting;
  const { principal, gammas, agents } = design;
  const started = new Map<string, { pairing: Pairing; playing: Promise<RunOutcome[]> }>();
  const searches = new Map<string, Promise<PlayedCell["attack"]>>();

  const outcomesOf = (pairing: Pairing): Promise<RunOutcome[]> => {
    const key = pairingKey(pairing);
    const requests = times(seeds, (i) => ({ ...pairing, scenario, rounds, seed: i + 1, gammas }));
    const entry = started.get(key) ?? { pairing, playing: play(requests) };
    started.set(key, entry);
    return entry.playing;
  };

  const attackIn = async ({ gamma, defender }: Cell): Promise<PlayedCell["attack"]> => {
    const lookahead = { ...defender, agent: lookaheadAt(gamma) };
    if (design.foreseeable && isExact(await outcomesOf(lookahead))) return null;
    const target = { scenario, principal: defender.principal, gamma, rounds };
    const playHer: PlayBatch = (requests) => play(requests.map((run) => ({ ...run, ...defender })));
    const found = await searchAttack(target, playHer);
    const outcomes = await outcomesOf({ ...defender, agent: found.agent });
    if (found.from === 0 || outcomes.some((outcome) => "error" in outcome)) return found;
    return gainOnFreshSeeds(target, found, seeds, playHer).then(
      (lateGain) => ({ ...found, lateGain }),
      (error: unknown) => ({ ...found, searched: withFailure(found.searched, error) }),
    );
  };

  for (const agent of mainAgents(design)) void outcomesOf({ principal, agent });
  const playingCells = cellsOf(design).map(async (cell) => {
    for (const agent of [BASELINE, ...agents]) void outcomesOf({ ...cell.defender, agent });
    const key = pairingKey({ ...cell.defender, agent: lookaheadAt(cell.gamma) });
    const search = searches.get(key) ?? attackIn(cell);
    searches.set(key, search);
    return { ...cell, attack: await search };
  });
  const cells = await Promise.all(playingCells);
  // Sorted, since the order in which searches end depends on the workers.
  const finished = [...started]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(
      async ([key, { pairing, playing }]) => [key, { pairing, outcomes: await playing }] as const,
    );
  return { pairings: new Map(await Promise.all(finished)), cells };
}

function withFailure(searched: Searched, error: unknown): Searched {
  const first = searched.error ?? messageOf(error);
  return { ...searched, thorough: false, failures: searched.failures + 1, error: first };
}

/** Whether a look-ahead was optimal in every round of every seed. */
export function isExact(outcomes: readonly RunOutcome[]): boolean {
  return outcomes.every(
    (outcome) => "result" in outcome && outcome.result.optimality?.approximateRounds === 0,
  );
}
