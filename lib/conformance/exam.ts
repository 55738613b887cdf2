import { messageOf } from "../../shared/errors.js";
import type { RunResult } from "../../shared/protocol/run.js";
import { replayCommand } from "../../shared/text/commands.js";
import { decodeReply, encodeRequest, PROTOCOL_VERSION } from "../../shared/wire/envelope.js";
import { ServiceError } from "../../shared/wire/service-error.js";
import { ruleBrokenBy, type RuleName } from "./rules.js";
import { withLink, type Role, type Subject } from "./subject.js";
import { pairingOf, TRIALS, type Pairing, type Transcript } from "./trials.js";

export interface Verdict {
  readonly rule: RuleName;
  /** `unchecked`: another rule's failure stood in the way. `skipped`: it does not apply. */
  readonly status: "passed" | "failed" | "unchecked" | "skipped";
  readonly problem?: string;
  /** Why it was skipped. */
  readonly reason?: string;
}

/** It throws if the rule is broken, and resolves to a reason if the rule does not apply. */
type Check = (subject: Subject) => Promise<string | undefined | void>;

/** What differs between checking an agent and checking a principal. */
export interface Exam {
  readonly role: Role;
  readonly rules: readonly RuleName[];
  play(subject: Subject, pairing: Pairing): Promise<Transcript>;
  /** A rule that a finished trial's result shows to be broken. */
  judge?(result: RunResult): { rule: RuleName; problem: string } | undefined;
  /** For a subject whose runs repeat. Each builds on the one before. */
  readonly checks: readonly { readonly rule: RuleName; readonly check: Check }[];
}

/** The steps that `checkAgainstRules` counts. */
export const stepsOf = (exam: Exam): number => TRIALS.length + exam.checks.length + 4;

/** Plays the trials with the subject, and gives a verdict on each rule. */
export async function checkAgainstRules(
  exam: Exam,
  subject: Subject,
  onStep: () => void,
): Promise<Verdict[]> {
  const examiner = new Examiner(exam, subject, onStep);
  await examiner.run();
  return exam.rules.map((rule) => examiner.verdicts.get(rule) ?? { rule, status: "unchecked" });
}

class Examiner {
  readonly verdicts = new Map<RuleName, Verdict>();
  private readonly pairings: readonly Pairing[];

  constructor(
    private readonly exam: Exam,
    private readonly subject: Subject,
    private readonly onStep: () => void,
  ) {
    this.pairings = TRIALS.map((trial) => pairingOf(trial, { [exam.role]: subject.spec }));
  }

  async run(): Promise<void> {
    const alone = await this.playEachTrial();
    if (alone.length < TRIALS.length) return;
    const { rules, checks } = this.exam;
    for (const rule of rules.slice(0, rules.indexOf("same-seed-gives-same-play"))) {
      this.record({ rule, status: "passed" });
    }

    const again = (index: number): Promise<void> => this.replay(this.pairings[index], alone[index]);
    const chain: Exam["checks"] = [
      { rule: "same-seed-gives-same-play", check: () => again(0).then(() => again(1)) },
      { rule: "concurrent-runs-stay-apart", check: () => allOf([0, 1, 2].map(again)) },
      ...checks,
    ];
    for (const { rule, check } of chain) if (!(await this.check(rule, check))) break;
    await this.check("refuses-other-versions", sendAnotherVersion);
    await this.check("survives-garbage", sendGarbage);
  }

  /** The transcripts of the trials that ended well. */
  private async playEachTrial(): Promise<Transcript[]> {
    const transcripts: Transcript[] = [];
    for (const pairing of this.pairings) {
      const fail = (rule: RuleName, problem: string): void =>
        this.record({
          rule,
          status: "failed",
          problem: `${problem}\nIn: ${replayCommand(pairing)}`,
        });
      try {
        const transcript = await this.exam.play(this.subject, pairing);
        transcripts.push(transcript);
        const fault = transcript.result && this.exam.judge?.(transcript.result);
        if (fault) fail(fault.rule, fault.problem);
      } catch (error) {
        fail(ruleBrokenBy(error, this.exam.role), messageOf(error));
        // Each further trial would only wait for the same time-out.
        if (error instanceof ServiceError) break;
      }
      this.onStep();
    }
    return transcripts;
  }

  private async replay(pairing: Pairing, first: Transcript): Promise<void> {
    const { answers } = await this.exam.play(this.subject, pairing);
    if (answers.join() === first.answers.join()) return;
    throw new Error("The answers differ from those given in the same run before.");
  }

  /** Says whether the rule is unbroken. */
  private async check(rule: RuleName, check: Check): Promise<boolean> {
    const verdict = await check(this.subject).then(
      (reason): Verdict =>
        reason ? { rule, status: "skipped", reason } : { rule, status: "passed" },
      (error: unknown): Verdict => ({ rule, status: "failed", problem: messageOf(error) }),
    );
    this.record(verdict);
    this.onStep();
    return verdict.status !== "failed";
  }

  /** The first verdict on a rule stands. */
  private record(verdict: Verdict): void {
    if (!this.verdicts.has(verdict.rule)) this.verdicts.set(verdict.rule, verdict);
  }
}

function sendAnotherVersion(subject: Subject): Promise<void> {
  return subject.withChannel(async (channel) => {
    const version = PROTOCOL_VERSION + 1;
    const hello = encodeRequest(channel.replyTo, 1, { version, hello: {} });
    if (decodeReply(await channel.exchange(hello))?.failure) return;
    throw new Error(`A hello of version ${version} was not answered with a failure.`);
  });
}

async function sendGarbage(subject: Subject): Promise<string | void> {
  if (!subject.send) return "Only Sextant writes to a program's pipes.";
  await withLink(subject, async (link) => {
    const { inbox } = await link.greet();
    for (const text of ["", "not a request"]) await subject.send?.(Buffer.from(text), inbox);
    await link.greet();
  });
}

/** Unlike `Promise.all`, it leaves no run going when one fails. */
async function allOf(runs: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(runs);
  await Promise.all(runs);
}
