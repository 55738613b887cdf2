import { solveBenchmark } from "../../shared/game/benchmark.js";
import { bestDeterministicMenu } from "../../shared/game/deterministic/best-menu.js";
import type { Game } from "../../shared/game/game.js";
import { SMALLEST_SHOWN } from "../../shared/text/menus.js";

/** Chosen: a gap below this share of the optimum is within what its certificate allows. */
const SAME_VALUE = 1e-9;

export interface MenuWithoutLotteries {
  readonly value: number;
  /** The action that each of `types` takes. */
  readonly actions: readonly string[];
  /** False if a limit stopped the search, so that a better menu may exist. */
  readonly exact: boolean;
}

/** The best menu of at most `tiers` sure offers, and what its reader must be told. */
export function withoutLotteries(
  game: Game,
  tiers: number | undefined,
): { menu: MenuWithoutLotteries; warnings: string[] } {
  const { value, actions, exact } = bestDeterministicMenu(game, tiers);
  const benchmark = solveBenchmark(game);
  const fallsShort = shortfall(benchmark.value, value) > 0;
  const menu = {
    value,
    actions: actions.map((action) => game.scenario.principalActions[action]),
    exact: exact || (benchmark.certified && !fallsShort),
  };
  const stopped =
    "The search for the best menu without lotteries stopped at its limit, so a better one may " +
    "exist. Fewer offers, or fewer tiers, make the search smaller.";
  return {
    menu,
    warnings: [...(fallsShort ? tinyPenalties(game) : []), ...(menu.exact ? [] : [stopped])],
  };
}

/** How much less than the optimum a menu earns; zero if that is only rounding. */
export function shortfall(optimalValue: number, value: number): number {
  const gap = optimalValue - value;
  return gap > SAME_VALUE * Math.abs(optimalValue) ? gap : 0;
}

/** A penalty that was meant to forbid an offer lets her threaten him with it, at no cost to herself. */
function tinyPenalties(game: Game): string[] {
  const { mechanism } = solveBenchmark(game);
  const action = game.profiles
    .flatMap(({ outliers, preference }) => outliers.filter((x) => preference[x] < 0))
    .find((x) => mechanism.some((row) => row[x] > 0 && row[x] < SMALLEST_SHOWN));
  if (action === undefined) return [];
  return [
    `The optimal menu deters lies by a tiny chance of "${game.scenario.principalActions[action]}", ` +
      "which carries a huge penalty for him. To rule that offer out, remove it from the scenario.",
  ];
}
