/**
 * Roll-outs use typical rounds in place of dice: whole counts, each within one of its expectation.
 * So they repeat exactly, and two of them differ by what he does and hardly by luck.
 */
import type { Game } from "../../../shared/game/game.js";
import type { RoundCount } from "../../../shared/protocol/messages.js";
import { roundsRead, type BlockInPlay } from "./position.js";
import type { Spell } from "./spells.js";
import { myopicTactic, type Tactic } from "./tactics.js";

/** Its multiples spread evenly over [0, 1), so that rounding errors cancel from block to block. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The coming rounds that she reads of a block. Outside the spells he plays myopically. */
export function typicalRounds(
  game: Game,
  inPlay: BlockInPlay,
  spells: readonly Spell[],
): RoundCount[] {
  const { mechanism, reading } = inPlay.block;
  const { prior, outcomeProbabilities } = game.scenario;
  const counts: RoundCount[] = [];
  let expected = 0.001 + 0.998 * (((inPlay.round + 1) * GOLDEN) % 1);
  const wholePart = (more: number): number => {
    const before = Math.floor(expected);
    expected += more;
    return Math.floor(expected) - before;
  };

  const play = (type: number, { report, replies }: Tactic, rounds: number): void => {
    const { bestActions } = game.profiles[type];
    const row = reading.kind === "reports" ? [1] : mechanism[report];
    row.forEach((chance, principalAction) => {
      const agentAction =
        replies.find((reply) => reply.principalAction === principalAction)?.agentAction ??
        bestActions[principalAction];
      outcomeProbabilities[type][principalAction][agentAction].forEach((odds, outcome) => {
        const count = wholePart(rounds * prior[type] * Math.max(chance, 0) * odds);
        if (count > 0) counts.push({ type, report, principalAction, agentAction, outcome, count });
      });
    });
  };

  const rounds = roundsRead(inPlay);
  if (rounds === 0) return counts;
  for (const type of prior.keys()) {
    const spell = spells.find((candidate) => candidate.type === type);
    play(type, myopicTactic(game, mechanism, type), rounds - (spell?.rounds ?? 0));
    if (spell) play(type, spell, spell.rounds);
  }
  return counts;
}
