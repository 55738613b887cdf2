/**
 * For blocks with too many states, such as long tallies. Each type may keep up one deviation over
 * the block's last rounds, where it costs least. Deviations are tried one at a time, the cheapest
 * first, and kept if a roll-out shows a gain. This is an approximation.
 */
import { times } from "../../../shared/math/vector.js";
import type { Span } from "../../../shared/protocol/messages.js";
import { attempt, blockPrice, type Budget } from "./budget.js";
import type { Deviation } from "./deviations.js";
import type { Outlook } from "./outlook.js";
import { read, roundsRead, type Decision, type Position } from "./position.js";
import { RollOuts } from "./roll-outs.js";
import { myopicTactic, policyOf } from "./tactics.js";
import { typicalRounds, type Spell } from "./typical-rounds.js";

/**
 * A spell lasts while each loss is under a share of what is at stake. One round seldom wins much
 * of it, so short spells are tried first, and longer ones if the budget lasts.
 */
const SHARES_OF_STAKE = [1e-2, 1e-4, 1];

interface PricedSpell extends Spell {
  /** All that he expects to give up, discounted to the present round. */
  readonly cost: number;
}

export function searchSpells(
  outlook: Outlook,
  position: Position,
  deviations: readonly Deviation[],
  budget: Budget,
): Decision {
  const { game, discount, tolerance } = outlook;
  const candidates = candidateSpells(outlook, position, deviations);
  if (candidates.length === 0) return { course: undefined };

  const rollOuts = new RollOuts(outlook, position, budget, candidates.length + 1);
  const valueOf = (spells: readonly PricedSpell[]): number => {
    budget.spend(4 * blockPrice(game));
    const counts = [...position.counts, ...typicalRounds(game, position, spells)];
    const worth = rollOuts.worthOf(read(game, position.block, counts));
    return spells.reduce(
      (value, { cost }) => value - cost,
      discount ** position.block.rounds * worth,
    );
  };

  let best = { spells: [] as PricedSpell[], value: valueOf([]) };
  attempt(() => {
    for (const candidate of candidates) {
      const spells = [...best.spells.filter(({ type }) => type !== candidate.type), candidate];
      const value = valueOf(spells);
      // The gain is judged from the spell's own first round, as he will judge it then.
      const weight = discount ** (roundsRead(position) - candidate.rounds);
      if (value - best.value > tolerance * weight) best = { spells, value };
    }
  });
  return {
    course: best.spells.length > 0 ? () => spansOf(outlook, position, best.spells) : undefined,
  };
}

function candidateSpells(
  outlook: Outlook,
  position: Position,
  deviations: readonly Deviation[],
): PricedSpell[] {
  const { block, round, end } = position;
  const total = roundsRead(position);
  const tried = new Set<string>();
  const cheapestFirst = deviations.toSorted((left, right) => left.loss - right.loss);
  return SHARES_OF_STAKE.flatMap((share) =>
    cheapestFirst.flatMap((deviation, index) => {
      const { type, report, replies, loss } = deviation;
      const wait = Math.max(0, outlook.firstRoundWorth(loss / share, end) - round);
      const rounds = total - wait;
      const drawn = replies.length === 0 ? 1 : block.mechanism[report][replies[0].principalAction];
      const chance = outlook.game.scenario.prior[type] * drawn;
      // Typical rounds cannot show the effect of what is expected less than once.
      if (rounds * chance < 1 || tried.has(`${index} ${rounds}`)) return [];
      tried.add(`${index} ${rounds}`);
      const cost = chance * loss * outlook.discount ** wait * outlook.annuity(rounds);
      return [{ type, report, replies, rounds, cost }];
    }),
  );
}

/** A new span starts with each spell. */
function spansOf({ game }: Outlook, position: Position, spells: readonly Spell[]): Span[] {
  const starts = new Set([roundsRead(position), ...spells.map(({ rounds }) => rounds)]);
  return [...starts]
    .sort((left, right) => right - left)
    .map((left, index, all) => {
      const tactics = times(
        game.profiles.length,
        (type) =>
          spells.find((spell) => spell.type === type && spell.rounds >= left) ??
          myopicTactic(game, position.block.mechanism, type),
      );
      return { rounds: left - (all[index + 1] ?? 0), ...policyOf(game, tactics) };
    });
}
