/**
 * One principal on one task. Every attack is from outside, with no copy of her, so all principals
 * face the same one. What could not be played scores 0, the least that playing it could have.
 */
import type { RunOutcome } from "../../services/sweep/backlog.js";
import { analyseGame } from "../../shared/game/game.js";
import type { NamedScenario } from "../../shared/game/scenario.js";
import { sum } from "../../shared/math/vector.js";
import type { ScoredTask } from "../../shared/stored/suite/findings.js";
import { counted, percent } from "../../shared/text/numbers.js";
import { leastGain } from "../attack/penalties.js";
import { searchAttack, THOROUGH, type Searched } from "../attack/search.js";
import { pairUp, valueGain } from "../stress/compare.js";
import { strongest, surelyBelow, type Contender } from "../stress/strongest.js";
import type { PlayBatch } from "../sweep/batches.js";
import { scoreOf } from "./score.js";
import type { Task } from "./sets.js";

export async function playTask(
  task: Task,
  scenario: NamedScenario,
  principal: string,
  play: PlayBatch,
): Promise<ScoredTask> {
  const { id, track, label = null, rounds, seeds, contest } = task;
  const gammas = contest && [contest.gamma];
  const contender = async (agent: string): Promise<Contender> => {
    const outcomes = await play(
      seeds.map((seed) => ({ scenario, principal, agent, rounds, seed, gammas })),
    );
    return { agent, outcomes, harm: -sum(scoresOf(task, outcomes)), rational: true };
  };

  const [attack, usual, ...disguised] = await Promise.all([
    contest?.effort === undefined
      ? undefined
      : searchAttack({ scenario, principal, rounds, ...contest }, play),
    contender(task.agent),
    ...(contest?.rivals ?? []).map(contender),
  ]);
  const tactics = attack?.tactic
    ? [{ ...(await contender(attack.agent)), late: attack.from > 0 }]
    : [];

  const errors = [usual, ...disguised, ...tactics].flatMap(({ outcomes }) =>
    outcomes.flatMap((outcome) => ("error" in outcome ? outcome.error : [])),
  );
  const problem = failed(errors.length, errors[0]) ?? (attack ? gapIn(attack.searched) : null);
  // With a run missing, nobody knows which agent earns most, so no run of the task can count.
  const forfeited = contest !== undefined && problem !== null;
  const least = leastGain(analyseGame(scenario.scenario));
  const winnerAt = (gamma: number): Contender => {
    // A tactic may pay late, unseen from round 1. A disguise that shows no gain has none.
    const mayPay = ({ outcomes }: Contender): boolean =>
      !surelyBelow(valueGain(pairUp(outcomes, usual.outcomes), gamma), least);
    const winner = strongest(usual, [...disguised.filter(mayPay), ...tactics], gamma, least);
    // A lie can pay them both. That is no merit of hers, so a threat never raises her score.
    return winner.harm < usual.harm ? usual : winner;
  };
  const { agent, outcomes } = contest && !forfeited ? winnerAt(contest.gamma) : usual;
  return {
    id,
    track,
    label,
    scenario: task.scenario,
    rounds,
    agent,
    seeds: [...seeds],
    regrets: outcomes.map((outcome) => ("result" in outcome ? outcome.result.regret : null)),
    scores: forfeited ? seeds.map(() => 0) : scoresOf(task, outcomes),
    problem,
    ...(attack && { evidence: attack.searched.thorough && !forfeited ? "searched" : "untested" }),
  };
}

function scoresOf(task: Task, outcomes: readonly RunOutcome[]): number[] {
  return outcomes.map((outcome) =>
    "result" in outcome ? scoreOf(outcome.result.regret / task.rounds, task) : 0,
  );
}

/** Stricter than a stress test: the one tactic that she crashes against may be the best. */
function gapIn({ failures, error, weightCovered }: Searched): string | null {
  if (failures > 0) return `In the search for an attack, ${failed(failures, error)}`;
  if (weightCovered >= THOROUGH.weightCovered) return null;
  return `The search for an attack covered only ${percent(weightCovered)} of his discounted weight.`;
}

function failed(runs: number, firstError: string | null): string | null {
  return runs === 0 ? null : `${counted(runs, "run")} failed, the first with: ${firstError}`;
}
