/** What `stress --json` prints, and `stress --out DIR` stores. docs/stress.md explains each key. */
import { z } from "zod";

export const STRESS_FORMAT = 1;

/** A mean over seeds, with its 95% interval. The ends are null where the seeds give none. */
const measured = z.object({
  mean: z.number(),
  low: z.number().nullable(),
  high: z.number().nullable(),
});

/** An agent beside the myopic one, against the same principal on the same seeds. */
const comparison = z.object({
  /** The seeds on which both runs finished. */
  seeds: z.number(),
  /** Hers, in total over a run. */
  regret: measured,
  /** Her regret less that against the myopic agent. */
  extraRegret: measured,
  /** Her regret over that against the myopic agent; null where she has none against him. */
  regretRatio: measured.nullable(),
  /** The regret that the best fixed menu against this agent has too; 0 for one who learns or plans. */
  unavoidable: z.number(),
  /** False if that menu is only the best found, so that less may be unavoidable. */
  unavoidableExact: z.boolean(),
  /** What she is judged on: her extra regret less the unavoidable. */
  harm: measured,
  /** The ratio again, without the unavoidable. */
  harmRatio: measured.nullable(),
  /** The most harm under which she holds. */
  limit: z.number(),
  /** The mean harm as a share of what the optimal menu earns in a run; null unless that is positive. */
  lossShare: z.number().nullable(),
  /** His discounted value less the myopic agent's, at each gamma. */
  valueGains: z.array(measured.extend({ gamma: z.number() })),
  /** His reward per round less the myopic agent's. */
  agentGain: measured,
  /** The mean share of rounds in which he gave up immediate reward. */
  deviationShare: z.number(),
  /** The mean share of rounds in which a look-ahead was approximate; null for other agents. */
  approximateShare: z.number().nullable(),
});

/** `unclear`: the seeds disagree, or the attack was too weak, to say. `failed`: no seed gave a comparison. */
const verdict = z.enum(["holds", "unclear", "breaks", "failed"]);

/**
 * What a verdict on patience rests on. `proved`: a look-ahead who was exact in every round.
 * `searched`: a full search for a tactic as well. `untested`: neither, so she is never said to hold.
 */
const evidence = z.enum(["proved", "searched", "untested"]);

const pairing = z.object({
  /** Specs, as `sextant run` takes them. */
  principal: z.string(),
  agent: z.string(),
  /** As `run --add-delay`, for a principal with no `delay` option. */
  addedDelay: z.number().optional(),
});

const matchup = pairing.extend({
  verdict,
  /** Where she breaks: whether he gains by it, or is not seen to. */
  cause: z.enum(["profit", "mistakes"]).nullable(),
  /** For the look-ahead and the tactics. */
  evidence: evidence.optional(),
  /** Null if the verdict is `failed`. */
  comparison: comparison.nullable(),
});

/** The best tactic that a search found. */
const searchedTactic = z.object({
  /** `myopic` if none pays. */
  agent: z.string(),
  words: z.string(),
  /** Plays him again, on the first seed. */
  command: z.string(),
  /** How many tactics were played. */
  candidates: z.number(),
  /** Why the first of the search's own runs failed, if any did. */
  error: z.string().nullable(),
  /** The latest round from which tactics were tried. */
  latestStart: z.number(),
  /** The round after which he begins, and his gain on the test's seeds as seen from there. */
  from: z.number(),
  gain: measured,
});

/** Her verdict against the `agent` who earns most at this gamma. */
const patienceCell = matchup.extend({
  gamma: z.number(),
  /** Null for the principal as she was given. */
  delay: z.number().nullable(),
  evidence,
  /** Plays that agent again, on the first seed. */
  command: z.string(),
  /** Null where the look-ahead was exact, so that no search was needed. */
  search: searchedTactic.nullable(),
});

/** Where she breaks along one option of one agent. */
const breakingPoint = z.object({
  /** The least value tried at which she breaks; null if there is none. */
  breaksAt: z.number().nullable(),
  /** The largest value up to which she holds at every value tried; null if there is none. */
  holdsUpTo: z.number().nullable(),
});

const singleRun = pairing.extend({
  seed: z.number(),
  /** A POSIX shell command that plays this run again. */
  command: z.string(),
});

const findings = z.object({
  format: z.literal(STRESS_FORMAT),
  scenario: z.string(),
  principal: z.string(),
  rounds: z.number(),
  seeds: z.number(),
  /** The findings in plain words, a sentence or two each. */
  conclusions: z.array(z.string()),
  /** Every agent against the principal as given, `myopic` included, the most harmful first. */
  agents: z.array(matchup),
  /** By rising delay, with the null one last, and then by rising gamma. */
  patienceByDelay: z.array(patienceCell),
  /** Of the principal as given. Null where that agent did not play. */
  patience: breakingPoint.nullable(),
  slack: breakingPoint.nullable(),
  /** The run with the most regret for the principal as given; null if none finished. */
  worstCase: singleRun.extend({ regret: z.number() }).nullable(),
  failures: z.array(singleRun.extend({ error: z.string() })),
  /** What was left out and why, and the scenario's own warnings. */
  notes: z.array(z.string()),
});

export type Measured = z.infer<typeof measured>;
export type Comparison = z.infer<typeof comparison>;
export type Verdict = z.infer<typeof verdict>;
export type Evidence = z.infer<typeof evidence>;
export type Pairing = z.infer<typeof pairing>;
export type Matchup = z.infer<typeof matchup>;
export type SearchedTactic = z.infer<typeof searchedTactic>;
export type PatienceCell = z.infer<typeof patienceCell>;
export type BreakingPoint = z.infer<typeof breakingPoint>;
export type SingleRun = z.infer<typeof singleRun>;
export type StressFindings = z.infer<typeof findings>;

// A folder may be from release 1, which lacks these keys.
const storedComparison = comparison.partial({
  unavoidable: true,
  unavoidableExact: true,
  harm: true,
  harmRatio: true,
  limit: true,
  lossShare: true,
  valueGains: true,
});
const storedMatchup = matchup
  .partial({ cause: true })
  .extend({ comparison: storedComparison.nullable() });
const storedCell = patienceCell
  .partial({ cause: true, evidence: true, command: true, search: true })
  .extend({ comparison: storedComparison.nullable() });

export const storedFindings = findings.extend({
  agents: z.array(storedMatchup),
  patienceByDelay: z.array(storedCell),
});

export type StoredComparison = z.infer<typeof storedComparison>;
export type StoredMatchup = z.infer<typeof storedMatchup>;
export type StoredCell = z.infer<typeof storedCell>;
export type StoredFindings = z.infer<typeof storedFindings>;

/** Whether a look-ahead was approximate in any round of a matchup. */
export function isApproximate({ comparison }: StoredMatchup): boolean {
  return (comparison?.approximateShare ?? 0) > 0;
}
