/**
 * Her run is a series of epochs that grow with the time so far. Each begins with trials, which she
 * reads, and ends by holding her best menu unread. That is her delay: it outgrows any patience, and
 * costs little, since she would offer that menu anyway.
 */
import type { Mechanism, Range } from "../../../shared/game/scenario.js";
import { LIMITS } from "../../../shared/limits.js";
import { createRandom, type Random } from "../../../shared/math/random.js";
import { times } from "../../../shared/math/vector.js";
import { totalRounds } from "../../../shared/protocol/commitments.js";
import type { Fit } from "../../../shared/protocol/fit.js";
import type {
  Block,
  Observation,
  PrincipalSetup,
  Tally,
} from "../../../shared/protocol/messages.js";
import type { Sample } from "../latent-class/evidence.js";
import { andThen, commit, note, warn, type Script } from "../script/script.js";
import { waiting } from "../stages/delay.js";
import { DRIFT_WARNING, driftAfter, NO_DRIFT, watchedRounds, type Drift } from "./drift.js";
import { earningsOf, type Earnings } from "./earnings.js";
import { epochSize, type EpochSize } from "./schedule.js";

/** The least that she waits, beside her trials. It matters only in her first few epochs. Chosen. */
const LEAST_REST = 1 / 8;

export interface Trial {
  readonly menu: Mechanism;
  readonly rounds: number;
}

/** What she does in one epoch. Its menus may have fewer rows than there are reports. */
export interface Epoch {
  readonly trials: readonly Trial[];
  readonly held: Mechanism;
  /** What she would say of the agent if the run ended in this epoch. */
  readonly fit?: Fit;
  /** Takes a sample for each trial, then any of the held menu. It changes nothing that it captured. */
  learn(samples: readonly Sample[], round: number, random: Random): Planner;
}

export type Planner = (size: EpochSize, random: Random) => Epoch;

export interface EpochSettings extends PrincipalSetup {
  /** The number of mean rewards that she learns. */
  readonly cells: number;
  /** A fixed delay, in place of the one that grows. */
  readonly delay: number | undefined;
}

/** Where the epochs so far have left her. */
interface Progress {
  readonly start: number;
  readonly drift: Drift;
  /** What the menu that she has just held earned before the hold, if she read that. */
  readonly watched?: Earnings;
}

export function playEpochs(
  settings: EpochSettings,
  plan: Planner,
  { start, drift, watched }: Progress = { start: 0, drift: NO_DRIFT },
): Script<never> {
  const { types, cells, delay, seed, rewardRange } = settings;
  const size = epochSize(start, cells, drift.pace, delay);
  const epoch = plan(size, createRandom(seed, "plan", start));
  const offered = (menu: Mechanism): Mechanism =>
    times(types, (report) => menu[report % menu.length]);
  const read = ({ menu, rounds }: Trial): Block => ({
    mechanism: offered(menu),
    rounds,
    reading: { kind: "tallies" },
  });
  const menu = offered(epoch.held);
  const tried = totalRounds(epoch.trials);
  const rest = Math.min(
    LIMITS.rounds,
    Math.ceil(Math.max(size.length - tried, LEAST_REST * tried)),
  );
  const watch = { menu: epoch.held, rounds: watchedRounds(start, size.length) };
  const asked = watch.rounds > 0 ? [...epoch.trials, watch] : epoch.trials;
  // What a fixed delay leaves of the rest comes before the trials, where it delays nothing.
  const before = [
    ...(watched ? [read(watched)] : []),
    ...waiting(menu, start > 0 ? rest - (delay ?? rest) : 0),
  ];
  const blocks = [...before, ...asked.map(read), ...waiting(menu, delay ?? rest)];
  const end = start + totalRounds(blocks);

  const noted = note((summary) => ({ ...summary, ...(epoch.fit && { fit: epoch.fit }), menu }));
  const warned = drift.falls > 1 ? andThen(warn(DRIFT_WARNING), () => noted) : noted;
  const played = andThen(warned, () => commit({ blocks, stage: "learning" }));
  return andThen(played, (feedback) => {
    const sampleOf = ({ menu, rounds }: Trial, block: number): Sample => ({
      menu,
      rounds,
      tallies: scaledTallies(feedback[block], rewardRange),
      weight: 1,
    });
    const samples = asked.map((trial, i) => sampleOf(trial, before.length + i));
    return playEpochs(settings, epoch.learn(samples, end, createRandom(seed, "fit", start)), {
      start: end,
      drift: watched ? driftAfter(drift, watched, earningsOf(sampleOf(watched, 0))) : drift,
      watched: samples.slice(epoch.trials.length).map(earningsOf).at(0),
    });
  });
}

/** Shares so many rounds evenly among the menus. Each gets at least one. */
export function trialsOf(menus: readonly Mechanism[], rounds: number): Trial[] {
  return menus.map((menu) => ({ menu, rounds: Math.max(1, Math.round(rounds / menus.length)) }));
}

/** The rewards are also rounded, so that a change of units does not even change their last bit. */
function scaledTallies(seen: Observation, { min, max }: Range): Tally[] {
  const scaled = (reward: number): number =>
    max > min ? Math.round(((reward - min) / (max - min)) * 2 ** 30) / 2 ** 30 : 0;
  const tallies = seen.kind === "tallies" ? seen.tallies : [];
  return tallies.map((tally) => ({ ...tally, reward: scaled(tally.reward) }));
}
