import { analyse } from "../../services/sweep/stress/analyse.js";
import { stakesOf } from "../../services/sweep/stress/compare.js";
import { STRESS_FORMAT, type StressFindings } from "../../services/sweep/stress/findings.js";
import { allPairings, type Design } from "../../services/sweep/stress/pairings.js";
import { InputError } from "../../shared/errors.js";
import { brokenAssumptions } from "../../shared/game/assumptions.js";
import { analyseGame } from "../../shared/game/game.js";
import { times } from "../../shared/math/vector.js";
import { loadScenario } from "../../shared/scenario/load-scenario.js";
import { counted } from "../print/numbers.js";
import { checkStressFolder, saveStress } from "../report/stress-folder.js";
import { writeReport } from "../report/write-report.js";
import { specKind } from "../strategies.js";
import { playRuns, type EngineOptions } from "../sweep/engine.js";
import { runCommand } from "../sweep/reproduce.js";
import { conclude } from "./conclusions.js";
import { settleDesign } from "./design.js";
import { formatFindings } from "./format-findings.js";

/** Every result is held in memory until the end. */
const MOST_RUNS = 1e5;

export interface StressOptions extends EngineOptions {
  readonly principal: string;
  readonly agent?: readonly string[];
  readonly rounds: number;
  readonly seeds: number;
  readonly gammas: readonly number[];
  readonly delays: readonly number[];
  readonly slacks: readonly number[];
  readonly grid?: number;
  readonly out?: string;
  readonly json?: boolean;
}

export async function stressCommand(source: string, options: StressOptions): Promise<void> {
  const { out, json } = options;
  if (out !== undefined) checkStressFolder(out);
  const findings = await stress(source, options);
  console.log(json ? JSON.stringify(findings) : formatFindings(findings));
  if (out !== undefined) {
    saveStress(out, findings);
    console.error(`Report: ${await writeReport(out)}`);
  }
  if (findings.failures.length > 0) {
    throw new Error(`${counted(findings.failures.length, "run")} failed; the findings list them.`);
  }
}

async function stress(source: string, options: StressOptions): Promise<StressFindings> {
  const { principal, agent: agents = [], gammas, delays, slacks, rounds, seeds, grid } = options;
  const scenario = loadScenario(source, { grid });
  const wanted = { principal, agents, gammas, delays, slacks };
  checkSize(((gammas.length + 1) * (delays.length + 1) + slacks.length + agents.length) * seeds);
  const { design, notes } = await settleDesign(wanted, { scenario, rounds }, options);

  const runs = allPairings(design).flatMap((pairing) =>
    times(seeds, (index) => ({ ...pairing, seed: index + 1 })),
  );
  const requests = runs.map((run) => ({ ...run, scenario, rounds }));
  const outcomes = await playRuns(requests, options);
  const flags = grid === undefined ? [] : ["--grid", String(grid)];
  const played = runs.map((run, index) => ({
    ...run,
    command: runCommand({ ...run, scenario: source, rounds }, flags),
    outcome: outcomes[index],
  }));

  const game = analyseGame(scenario.scenario);
  const analysis = analyse(design, played, stakesOf(game, rounds));
  return {
    format: STRESS_FORMAT,
    scenario: scenario.name,
    principal,
    rounds,
    seeds,
    conclusions: conclude(design, analysis),
    ...analysis,
    notes: [...notes, ...serviceNotes(design), ...scenario.notes, ...brokenAssumptions(game)],
  };
}

/** A URL may hold a password, so no command carries it. */
function serviceNotes({ principal, agents }: Design): string[] {
  const anyRemote = [principal, ...agents].some((spec) => specKind(spec) === "remote");
  return anyRemote ? ["To play a remote party's run again, add --redis URL to its command."] : [];
}

function checkSize(runs: number): void {
  if (runs <= MOST_RUNS) return;
  throw new InputError(
    `These seeds and lists make over ${counted(MOST_RUNS, "run")}, the limit of a stress test. ` +
      `Ask for fewer, or use sextant sweep.`,
  );
}
