/**
 * Links whose answers come at once, for an agent's copies of her. A thread does the waiting on pipes
 * or on Redis, and this one sleeps meanwhile. See relay-main.ts.
 */
import { MessageChannel, receiveMessageOnPort, SHARE_ENV, Worker } from "node:worker_threads";
import { scriptPath } from "../../shared/package-info.js";
import type { ProgramSettings } from "../../shared/pipes/program.js";
import type { Callee } from "../../shared/redis/caller.js";
import { decodeReply, type ReplyKind, type RequestBody } from "../../shared/wire/envelope.js";
import { errorOf, type Failure } from "../../shared/wire/failure.js";
import type { BlockingLink } from "../../shared/wire/remote-copies.js";
import { ServiceError, type Fault } from "../../shared/wire/service-error.js";
import { startTimeout, type Timeouts } from "../../shared/wire/timeouts.js";

export type Target = { readonly party: string; readonly timeouts: Timeouts } & (
  { readonly program: ProgramSettings } | { readonly url: string; readonly callee: Callee }
);

export interface Question {
  readonly link: number;
  /** With a link's first question. */
  readonly target?: Target;
  /** Without one, the link is closed and nothing is answered. */
  readonly request?: { readonly body: RequestBody; readonly kind: ReplyKind };
}

export type Answer = { reply: Uint8Array } | { failure: Failure; fault?: Fault };

/** The thread keeps the time-outs. This much later, it has itself died. Chosen, not tuned. */
const SLACK_SECONDS = 60;

class Relay {
  private readonly channel = new MessageChannel();
  private readonly answered = new Int32Array(new SharedArrayBuffer(4));
  private readonly thread = new Worker(scriptPath("relay-main"), {
    workerData: { port: this.channel.port2, answered: this.answered },
    transferList: [this.channel.port2],
    execArgv: [],
    env: SHARE_ENV,
  });

  constructor() {
    this.thread.unref();
  }

  tell(question: Question): void {
    this.channel.port1.postMessage(question);
  }

  ask(question: Question, seconds: number): Answer | undefined {
    Atomics.store(this.answered, 0, 0);
    this.tell(question);
    // The notice of the answer before may come late, and wake this thread for nothing.
    while (Atomics.load(this.answered, 0) === 0) {
      if (Atomics.wait(this.answered, 0, 0, 1000 * seconds) === "timed-out") return undefined;
    }
    return receiveMessageOnPort(this.channel.port1)?.message as Answer;
  }

  /** With nothing left to listen to, the thread ends its programs and then itself. */
  stop(): void {
    this.channel.port1.close();
    this.thread.ref();
  }
}

let relay: Relay | undefined;
let links = 0;

function stopRelay(): void {
  relay?.stop();
  relay = undefined;
}

process.on("beforeExit", stopRelay);

export function relayedLink(target: Target): BlockingLink {
  const link = ++links;
  const { party, timeouts } = target;
  let first = true;
  return {
    ask(body, kind) {
      const question = { link, target: first ? target : undefined, request: { body, kind } };
      first = false;
      const answer = (relay ??= new Relay()).ask(question, startTimeout(timeouts) + SLACK_SECONDS);
      if (answer === undefined) {
        stopRelay();
        throw new ServiceError("lost", party, "cannot be reached: the relaying thread is silent.");
      }
      if ("reply" in answer) return decodeReply(answer.reply) as never;
      const { failure, fault } = answer;
      if (fault === undefined) throw errorOf(failure);
      throw new ServiceError(fault, party, failure.message.slice(party.length + 1));
    },
    close: () => relay?.tell({ link }),
  };
}
