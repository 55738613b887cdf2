/**
 * For blocks with too many states, such as long tallies. He first tries what all types can do
 * together, then one deviation of one type at a time, and keeps whatever a roll-out shows to gain.
 * This is an approximation.
 */
import { myopicValues } from "../../../shared/game/best-response.js";
import { times } from "../../../shared/math/vector.js";
import type { Span } from "../../../shared/protocol/messages.js";
import { attempt, blockPrice, type Budget } from "./budget.js";
import type { Deviation } from "./deviations.js";
import type { Outlook } from "./outlook.js";
import { read, roundsRead, type Decision, type Position } from "./position.js";
import { RollOuts } from "./roll-outs.js";
import { costOf, jointSpells, singleSpells, type Spell } from "./spells.js";
import { myopicTactic, policyOf } from "./tactics.js";
import { typicalRounds } from "./typical-rounds.js";

/** A few roll-outs that reach her reaction are worth more than many that stop before it. */
const ROLL_OUTS_WANTED = 4;

/** How many of the mechanisms that he likes best he tries to steer her to. */
const FAVOURITES = 3;

interface Scheme {
  /** In the present block; at most one for each type. */
  readonly spells: readonly Spell[];
  /** He will go on to spoil the blocks that pay him less than this in a round. */
  readonly demand?: number;
}

export function searchSpells(
  outlook: Outlook,
  position: Position,
  deviations: readonly Deviation[],
  budget: Budget,
): Decision {
  const { game, discount, tolerance } = outlook;
  const rollOuts = new RollOuts(outlook, position, budget, ROLL_OUTS_WANTED);
  const valueOf = ({ spells, demand }: Scheme): number => {
    budget.spend(4 * blockPrice(game));
    const counts = [...position.counts, ...typicalRounds(game, position, spells)];
    const worth = rollOuts.worthOf(read(game, position.block, counts), demand);
    return discount ** position.block.rounds * worth - costOf(spells);
  };

  let best: Scheme = { spells: [] };
  let bestValue = valueOf(best);
  const consider = (scheme: Scheme): void => {
    const value = valueOf(scheme);
    // The gain is judged from the round in which he would begin, as he would judge it then.
    const wait = roundsRead(position) - Math.max(0, ...scheme.spells.map(({ rounds }) => rounds));
    if (value - bestValue > tolerance * discount ** wait) [best, bestValue] = [scheme, value];
  };
  attempt(() => {
    jointSchemes(outlook, position, rollOuts.offers).forEach(consider);
    // Trimming a joint scheme would leave just enough for typical luck, and too little for any worse.
    const engaged = new Set(best.spells.map(({ type }) => type));
    for (const spell of singleSpells(outlook, position, deviations)) {
      if (engaged.has(spell.type)) continue;
      consider({
        ...best,
        spells: [...best.spells.filter(({ type }) => type !== spell.type), spell],
      });
    }
  });
  const { spells } = best;
  return { course: spells.length > 0 ? () => spansOf(outlook, position, spells) : undefined };
}

/**
 * To spoil one trial of hers may be useless unless he spoils all that rival his favourite. If that
 * is the present one, he can leave it alone and spoil the others.
 */
function jointSchemes(outlook: Outlook, position: Position, offers: ReadonlySet<number>): Scheme[] {
  const present = myopicValues(outlook.game, position.block.mechanism).agent;
  const favourites = [...offers]
    .filter((offer) => offer > present)
    .sort((left, right) => right - left)
    .slice(0, FAVOURITES);
  const spoiling = jointSpells(outlook, position, "spoil");
  const now = [
    { spells: spoiling },
    { spells: jointSpells(outlook, position, "flatter") },
    ...favourites.map((demand) => ({ spells: spoiling, demand })),
  ].filter(({ spells }) => spells.length > 0);
  const rivalled = now.length > 0 && [...offers].some((offer) => offer < present);
  return rivalled ? [{ spells: [], demand: present }, ...now] : now;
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
