import { delayBelow } from "../../shared/game/delay-lemma.js";
import { pooledMechanism, uniformRow } from "../../shared/game/mechanisms.js";
import type { Block } from "../../shared/protocol/messages.js";
import type { LearnerSettings } from "./learners/parts.js";

/** She never learns his units, so she allows his payoffs this much more range than his preference. */
const SAFETY = 100;

/**
 * The paper's ⌈log n⌉² for `rounds` rounds, or longer if an agent of her `patience` needs that to
 * respect a `gap` between two rows, measured along his direction. A fixed `delay` replaces both.
 */
export function paperDelay(settings: LearnerSettings, gap: number, rounds: number): number {
  return (
    settings.delay ?? Math.max(printedDelay(rounds), delayBelow(SAFETY, settings.patience, gap))
  );
}

/** n is the number of blocks, of ⌈log n⌉² + 1 rounds each, that fit. */
function printedDelay(rounds: number): number {
  let logBlocks = 1;
  while (Math.exp(logBlocks) * ((logBlocks + 1) ** 2 + 1) < rounds) logBlocks++;
  return logBlocks ** 2;
}

/** The paper's first way to delay: a mechanism that ignores reports. No block for no delay. */
export function dummyBlocks({ types, principalActions }: LearnerSettings, rounds: number): Block[] {
  if (rounds === 0) return [];
  const mechanism = pooledMechanism(types, uniformRow(principalActions));
  return [{ mechanism, rounds, reading: { kind: "nothing" } }];
}
