import { writeReport } from "../../services/report/write-report.js";
import { InputError } from "../../shared/errors.js";
import { brokenAssumptions } from "../../shared/game/assumptions.js";
import { solveBenchmark } from "../../shared/game/benchmark.js";
import { analyseGame, type Game } from "../../shared/game/game.js";
import { glpkLoaded } from "../../shared/game/lp/glpk.js";
import type { NamedScenario } from "../../shared/game/scenario.js";
import { redisFlagFor } from "../../shared/redis/url.js";
import { STRESS_FORMAT, type StressFindings } from "../../shared/stored/stress/findings.js";
import { saveStress } from "../../shared/stored/stress/stress-folder.js";
import { isRemote } from "../../shared/strategy/spec.js";
import type { Supervisor } from "../../shared/supervisor.js";
import { replayCommand } from "../../shared/text/commands.js";
import { splitRegret } from "../../shared/text/findings.js";
import { counted } from "../../shared/text/numbers.js";
import { leastGain } from "../attack/penalties.js";
import { attainableAgainst } from "../solve/attainable.js";
import { withEngine } from "../sweep/batches.js";
import { sharedRedis } from "../sweep/engine.js";
import { analyse, type Analysis } from "./analyse.js";
import { stakesOf } from "./compare.js";
import { conclude } from "./conclusions.js";
import { settleDesign } from "./design.js";
import type { Yardstick } from "./matchups.js";
import type { StressOptions } from "./options.js";
import { pairingsAskedFor } from "./pairings.js";
import { playDesign } from "./play.js";

/** Every result is held in memory until the end. */
const MOST_RUNS = 1e5;

/** Plays every pairing on the engine, and draws the conclusions. */
export async function stressTest(
  scenario: NamedScenario,
  options: StressOptions,
  supervisor: Supervisor,
): Promise<StressFindings> {
  const { principal, agents, gammas, delays, slacks, rounds, seeds } = options;
  const setting = { scenario, rounds, seeds };
  const wanted = { principal, agents, gammas, delays, slacks };
  checkSize(pairingsAskedFor(wanted) * seeds);
  const { design, notes } = await settleDesign(wanted, setting, options, supervisor);

  const played = await withEngine({ specs: [principal, ...agents], options, supervisor }, (play) =>
    playDesign(design, setting, play),
  );

  await glpkLoaded;
  const game = analyseGame(scenario.scenario);
  const analysis = analyse(design, played, yardstickOf(scenario, game, options));
  return {
    format: STRESS_FORMAT,
    scenario: scenario.name,
    principal,
    rounds,
    seeds,
    conclusions: conclude(design, analysis),
    ...analysis,
    notes: [
      ...notes,
      ...searchNotes(analysis),
      ...yardstickNotes(analysis),
      ...scenario.notes,
      ...brokenAssumptions(game),
    ],
  };
}

/** Stores the findings with their report, and resolves to the page's path. */
export function storeStress(dir: string, findings: StressFindings): Promise<string> {
  saveStress(dir, findings);
  return writeReport(dir);
}

function yardstickOf(
  { name, scenario }: NamedScenario,
  game: Game,
  options: StressOptions,
): Yardstick {
  const { rounds, grid } = options;
  const optimum = solveBenchmark(game);
  const flag = (flagName: string, value?: number): string[] =>
    value === undefined ? [] : [flagName, String(value)];
  return {
    stakes: stakesOf(game, optimum.mechanism, rounds),
    leastGain: leastGain(game),
    unavoidable(agent) {
      const attainable = attainableAgainst(scenario, agent);
      if (attainable === null) return undefined;
      const { unavoidable } = splitRegret(
        { regret: 0, rounds, optimalValue: optimum.value },
        attainable,
      );
      // Where his errors favour her, she is not blamed for leaving that gift unused.
      return { regret: Math.max(0, unavoidable), exact: attainable.exact || unavoidable <= 0 };
    },
    command: ({ principal, agent, addedDelay }, seed) =>
      replayCommand({ scenario: name, principal, agent, rounds, seed }, [
        ...flag("--grid", grid),
        ...flag("--add-delay", addedDelay),
        ...([principal, agent].some(isRemote) ? redisFlagFor(sharedRedis(options)) : []),
      ]),
  };
}

function searchNotes({ patienceByDelay }: Analysis): string[] {
  const errors = new Set(patienceByDelay.flatMap(({ search }) => search?.error ?? []));
  return [...errors].slice(0, 1).map((error) => `A run of a search for tactics failed: ${error}`);
}

function yardstickNotes({ agents }: Analysis): string[] {
  const doubtful = agents.filter(({ comparison }) => comparison?.unavoidableExact === false);
  return doubtful.map(
    ({ agent }) =>
      `Against ${agent} the unavoidable regret is that of the best menu found. A better one would leave more to her account.`,
  );
}

function checkSize(runs: number): void {
  if (runs <= MOST_RUNS) return;
  throw new InputError(
    `These seeds and lists make over ${counted(MOST_RUNS, "run")}, the limit of a stress test. ` +
      `Ask for fewer, or use sextant sweep.`,
  );
}
