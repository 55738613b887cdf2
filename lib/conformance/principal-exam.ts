import { builtInAgent } from "../../services/agent/registry.js";
import { seatAgent } from "../../services/agent/seat.js";
import { builtInPrincipal } from "../../services/principal/registry.js";
import { totalRounds } from "../../shared/protocol/commitments.js";
import type { Commitment, Feedback, PrincipalSetup } from "../../shared/protocol/messages.js";
import type { PrincipalSeat } from "../../shared/protocol/parties.js";
import { commitmentFromWire } from "../../shared/wire/game-codec.js";
import type { Link } from "../../shared/wire/link.js";
import { feedbackToWire, principalSetupToWire } from "../../shared/wire/principal-codec.js";
import { remotePrincipal } from "../../shared/wire/remote-seats.js";
import { PRINCIPAL_RULES } from "./rules.js";
import { withLink, type Subject } from "./subject.js";
import type { Exam } from "./exam.js";
import { pairingOf, Transcript, TRIALS, type Pairing } from "./trials.js";

/** How many commitments a copy is followed for, and how many pasts are compared. Chosen, not tuned. */
const STEPS_AHEAD = 4;
const PASTS = 4;

/** Long enough for many commitments, however long hers are. */
const MANY_STEPS = { ...TRIALS[0], rounds: 1e10 };

/** In `round` she was shown `feedback`, and answered with `commitment`. */
interface Step {
  readonly round: number;
  readonly feedback: Feedback | null;
  readonly commitment: Commitment;
}

interface Past {
  readonly transcript: Transcript;
  readonly setup: PrincipalSetup;
  readonly steps: readonly Step[];
}

export const PRINCIPAL_EXAM: Exam = {
  role: "principal",
  rules: PRINCIPAL_RULES,
  play: async (subject, pairing) => (await playPast(subject, pairing)).transcript,
  checks: [
    { rule: "forks-are-true-copies", check: checkForks },
    { rule: "equal-keys-behave-alike", check: checkKeys },
  ],
};

/** With `fixed` for her setup, only the dice and the agent's coins follow the pairing's seed. */
function playPast(subject: Subject, pairing: Pairing, fixed?: PrincipalSetup): Promise<Past> {
  return withLink(subject, async (link) => {
    const transcript = new Transcript(pairing);
    const seat = remotePrincipal(link, subject.options);
    const steps: Step[] = [];
    let setup = fixed as PrincipalSetup;
    const principal: PrincipalSeat = {
      ...seat,
      open: (given) => seat.open((setup ??= given)),
      async commit(feedback) {
        const commitment = await transcript.note(() => seat.commit(feedback));
        const last = steps.at(-1);
        const round = last ? last.round + totalRounds(last.commitment.blocks) : 0;
        steps.push({ round, feedback, commitment });
        return commitment;
      },
    };
    await transcript.play({
      principal,
      agent: seatAgent(builtInAgent(pairing.agent), (spec) => builtInPrincipal(spec)),
    });
    return { transcript, setup, steps };
  });
}

/** A run in which she is forked. */
class Forks {
  private made = 0;

  constructor(private readonly link: Link) {}

  async open(subject: Subject, setup: PrincipalSetup): Promise<{ forks: boolean; keys: boolean }> {
    await this.link.greet();
    const openPrincipal = principalSetupToWire(setup);
    const reply = await this.link.send({ openPrincipal, options: subject.options });
    this.link.expect(reply, "opened");
    return reply.abilities ?? { forks: false, keys: false };
  }

  async step(source: number, step: Step): Promise<{ copy: number; key: string; agrees: boolean }> {
    const copy = ++this.made;
    const fork = { source, copy, commits: [{ feedback: feedbackToWire(step.feedback) }] };
    const { commitment, key } = await this.link.ask({ fork }, "forked");
    return { copy, key, agrees: commitment !== null && repeats(commitment, step) };
  }

  /** Whether copies of `source`, one after the other, answer these steps as she did. */
  async follow(source: number, [step, ...later]: readonly Step[]): Promise<boolean> {
    if (step === undefined) return true;
    const { copy, agrees } = await this.step(source, step);
    return agrees && this.follow(copy, later);
  }
}

function repeats(wire: Parameters<typeof commitmentFromWire>[0], { commitment }: Step): boolean {
  return JSON.stringify(commitmentFromWire(wire)) === JSON.stringify(commitment);
}

/** Before each commitment, copies of her run ahead through the feedback that she is yet to get. */
async function checkForks(subject: Subject): Promise<string | undefined> {
  const { setup, steps } = await playPast(
    subject,
    pairingOf(MANY_STEPS, { principal: subject.spec }),
  );
  return withLink(subject, async (link) => {
    const forks = new Forks(link);
    if (!(await forks.open(subject, setup)).forks)
      return "She has no forks, and is copied by replay.";
    for (const [index, step] of steps.entries()) {
      const when = `in round ${step.round + 1}`;
      if (!(await forks.follow(0, steps.slice(index, index + STEPS_AHEAD)))) {
        throw new Error(`A fork made ${when} answered the same feedback otherwise than she did.`);
      }
      const commit = { feedback: feedbackToWire(step.feedback) };
      if (!repeats(await link.ask({ commit }, "commitment"), step)) {
        throw new Error(`She committed otherwise ${when} once forked: her forks share her state.`);
      }
    }
    return undefined;
  });
}

/** Wherever two pasts reach one key in one round, the second must go on as the first did. */
async function checkKeys(subject: Subject): Promise<string | undefined> {
  const pasts: Past[] = [];
  for (let seed = 1; seed <= PASTS; seed++) {
    const pairing = pairingOf(MANY_STEPS, { principal: subject.spec }, seed);
    pasts.push(await playPast(subject, pairing, pasts[0]?.setup));
  }
  return withLink(subject, async (link) => {
    const forks = new Forks(link);
    const abilities = await forks.open(subject, pasts[0].setup);
    if (!abilities.forks || !abilities.keys) return "She has no key(), or no forks to try it on.";
    const futures = new Map<string, readonly Step[]>();
    for (const { steps } of pasts) {
      let source = 0;
      for (const [index, step] of steps.entries()) {
        const { copy, key } = await forks.step(source, step);
        const state = `${step.round} ${key}`;
        const future = futures.get(state) ?? steps.slice(index, index + STEPS_AHEAD);
        const instead = [{ ...future[0], feedback: step.feedback }, ...future.slice(1)];
        if (futures.has(state) && !(await forks.follow(source, instead))) {
          const named = `the key ${JSON.stringify(key.slice(0, 60))} in round ${step.round + 1}`;
          throw new Error(
            `Two states had ${named}, and then answered the same feedback differently.`,
          );
        }
        futures.set(state, future);
        source = copy;
      }
    }
    return undefined;
  });
}
