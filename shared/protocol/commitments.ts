import type { Block, Commitment } from "./messages.js";

export function totalRounds(parts: readonly { readonly rounds: number }[]): number {
  let total = 0;
  for (const part of parts) total += part.rounds;
  return total;
}

/** The commitment's blocks from round `from` of it up to round `to`, trimmed to fit. */
export function blocksBetween(commitment: Commitment, from: number, to = Infinity): Block[] {
  const blocks: Block[] = [];
  let start = 0;
  for (const block of commitment.blocks) {
    if (start >= to) break;
    const rounds = Math.min(start + block.rounds, to) - Math.max(start, from);
    if (rounds > 0) blocks.push(rounds === block.rounds ? block : { ...block, rounds });
    start += block.rounds;
  }
  return blocks;
}
