/** What an attack's figures show, and what they rest on. */
import { marginOf, type MeanInterval } from "../../shared/math/statistics.js";
import { amount, counted, percent } from "../../shared/text/numbers.js";
import type { FoundAttack, Searched } from "./search.js";

export interface Effect {
  readonly gain: MeanInterval;
  /** Her extra regret, as a share of what the optimal menu earns; null if that is not positive. */
  readonly loss: number | null;
}

export function conclude({ tactic, from, searched }: FoundAttack, effect: Effect): string[] {
  return [...(tactic ? [gainSentence(from, effect)] : []), ...searchSentences(searched, !!tactic)];
}

function gainSentence(from: number, { gain, loss }: Effect): string {
  const { mean, low } = gain;
  const width = marginOf(gain);
  const seen = from > 0 ? `Seen from round ${(from + 1).toLocaleString("en-US")}, he` : "He";
  const margin = width ? ` ± ${amount(width)} (95%)` : "";
  const his = `${seen} ${mean < 0 ? "loses" : "gains"} ${amount(Math.abs(mean))}${margin}`;
  const hers =
    loss === null
      ? ""
      : `, and she ${loss < 0 ? "gains" : "loses"} ${percent(Math.abs(loss))} of her optimal reward`;
  const doubt =
    (low ?? 0) > 0 ? "" : " These seeds do not show that it pays him; try more --seeds.";
  return `${his}${hers}.${doubt}`;
}

function searchSentences(searched: Searched, found: boolean): string[] {
  const { candidates, runs, failures, error, excerptRounds, weightCovered, latestStart, thorough } =
    searched;
  const later = latestStart > 0 ? `, and from later starts up to round ${amount(latestStart)}` : "";
  const weight = `${Math.floor(1000 * weightCovered) / 10}% of his discounted weight`;
  return [
    `The search played ${counted(candidates, "tactic")} in ${counted(runs, "run")}, ` +
      `over ${counted(excerptRounds, "round")} that carry ${weight}${later}.`,
    ...(failures > 0 ? [`${counted(failures, "run")} failed, the first with: ${error}`] : []),
    ...(thorough ? [] : ["The search was not thorough; a larger --effort searches more."]),
    found ? "A stronger attack may exist." : "That it found nothing is no proof that she is safe.",
  ];
}
