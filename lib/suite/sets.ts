/** The frozen sets of tasks, which examples/suite holds. A set that has changed is never played. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { NamedScenario, Scenario } from "../../shared/game/scenario.js";
import { PACKAGE_ROOT } from "../../shared/package-info.js";
import { loadScenario, sourceKind } from "../../shared/scenario/load-scenario.js";
import type { SuiteName, Track } from "../../shared/stored/suite/findings.js";
import { digestOf } from "../../shared/stored/sweep/manifest.js";
import { SCORING, type References } from "./score.js";

/** Once a version is released, a new digest needs a new version. */
const FROZEN = {
  version: 1,
  digests: { full: "81149ee0f2ccf390", quick: "e0d1c150dc17e39f" },
};

export const SETS_FOLDER = join(PACKAGE_ROOT, "examples", "suite");

export interface Task extends References {
  readonly id: string;
  readonly track: Track;
  /** Its column in the table of principals by agents. */
  readonly label?: string;
  /** A `random:` scenario, or a file beside the set's. */
  readonly scenario: string;
  readonly rounds: number;
  /** No two tasks share one, so that their runs are independent. */
  readonly seeds: readonly number[];
  /** A spec that spells out every option that has a default. */
  readonly agent: string;
  /** He may play otherwise than `agent` does, and takes what earns him most at this gamma. */
  readonly contest?: {
    readonly gamma: number;
    /** Specs that he may play. */
    readonly rivals?: readonly string[];
    /** That of the search for a tactic, if there is one. */
    readonly effort?: number;
  };
}

export interface TaskSet {
  readonly name: SuiteName;
  readonly tasks: readonly Task[];
  /** By the tasks' names for them. Each one's own name is what `sextant run` takes. */
  readonly scenarios: ReadonlyMap<string, NamedScenario>;
}

export function frozenSet(set: SuiteName["set"], folder = SETS_FOLDER): TaskSet {
  const lines = readFileSync(join(folder, `${set}.jsonl`), "utf8").trim();
  const tasks = lines.split("\n").map((line) => JSON.parse(line) as Task);
  const loaded = taskSet(set, tasks, folder);
  if (loaded.name.digest === FROZEN.digests[set]) return loaded;
  throw new Error(
    `The ${set} set in ${folder} is not that of version ${FROZEN.version} of the suite: its ` +
      `digest is ${loaded.name.digest}, not ${FROZEN.digests[set]}. A task, a scenario or the ` +
      `scoring has changed, so its scores could be compared with no others. Undo the change.`,
  );
}

export function taskSet(
  set: SuiteName["set"],
  tasks: readonly Task[],
  folder = SETS_FOLDER,
): TaskSet {
  const sources = [...new Set(tasks.map(({ scenario }) => scenario))];
  const scenarios = new Map(
    sources.map((source) => [
      source,
      loadScenario(sourceKind(source) === "random" ? source : join(folder, source)),
    ]),
  );
  const tables = [...scenarios.values()].map(({ scenario }) => tablesOf(scenario));
  const digest = digestOf(JSON.stringify([SCORING, tasks, tables])).slice(0, 16);
  return { name: { set, version: FROZEN.version, digest }, tasks, scenarios };
}

/** In an order of its own, so that the digest does not depend on how a scenario's keys are laid out. */
function tablesOf(scenario: Scenario): unknown[] {
  const { types, principalActions, agentActions, outcomes } = scenario;
  const { prior, outcomeProbabilities, principalRewards, agentRewards } = scenario;
  const names = [types, principalActions, agentActions, outcomes];
  return [names, prior, outcomeProbabilities, principalRewards, agentRewards];
}
