/** Who plays whom in a stress test. Every pairing plays the same seeds. */
import type { Pairing } from "../../shared/stored/stress/findings.js";
import { specKey } from "../../shared/stored/sweep/grid.js";
import { formatSpec, parseSpec } from "../../shared/strategy/spec.js";

export const BASELINE = "myopic";
export const IMITATOR = "imitator";
const NOISY_AGENTS = ["quantal:temperature=0.01", "tremble:rate=0.05", "no-regret", "random"];

/** Each list of numbers rises, and may be empty. */
export interface Design {
  readonly principal: string;
  readonly gammas: readonly number[];
  readonly delays: readonly number[];
  readonly slacks: readonly number[];
  /** The user's own. */
  readonly agents: readonly string[];
  /** A delay is set through her own option if she has one, and is otherwise added to her commitments. */
  readonly hasDelayOption: boolean;
  /** Whether the look-ahead can copy her. */
  readonly foreseeable: boolean;
}

/** The principal's side of a pairing. */
export type Defender = Omit<Pairing, "agent">;

/** A place in the grid of patience and delay. A null delay is the principal as she was given. */
export interface Cell {
  readonly gamma: number;
  readonly delay: number | null;
  readonly defender: Defender;
}

export const lookaheadAt = (gamma: number): string => `lookahead:gamma=${gamma}`;
export const adversaryAt = (slack: number): string => `adversary:slack=${slack}`;

/** The same for two spellings of one pairing. */
export function pairingKey({ principal, agent, addedDelay }: Pairing): string {
  return JSON.stringify([specKey(principal), specKey(agent), addedDelay]);
}

/** Those who play the principal as she was given, besides the tactics that searches find. */
export function mainAgents({ gammas, slacks, agents, foreseeable }: Design): string[] {
  const patient = foreseeable ? gammas.map(lookaheadAt) : [];
  return [BASELINE, ...agents, IMITATOR, ...patient, ...slacks.map(adversaryAt), ...NOISY_AGENTS];
}

/** Without the few agents who play in every test, and the tactics that searches may find. */
export function pairingsAskedFor({
  gammas,
  delays,
  slacks,
  agents,
}: Pick<Design, "gammas" | "delays" | "slacks" | "agents">): number {
  const defenders = gammas.length > 0 ? delays.length + 1 : 1;
  return defenders * [BASELINE, ...gammas, ...agents].length + slacks.length;
}

export function cellsOf(design: Design): Cell[] {
  return [...design.delays, null].flatMap((delay) =>
    design.gammas.map((gamma) => ({ gamma, delay, defender: defenderAt(design, delay) })),
  );
}

function defenderAt({ principal, hasDelayOption }: Design, delay: number | null): Defender {
  if (delay === null) return { principal };
  if (!hasDelayOption) return delay === 0 ? { principal } : { principal, addedDelay: delay };
  const { name, options } = parseSpec(principal);
  return { principal: formatSpec({ name, options: { ...options, delay: String(delay) } }) };
}
