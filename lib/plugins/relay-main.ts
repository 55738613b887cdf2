/** The thread that waits on behalf of one that cannot. See relay.ts. */
import { workerData, type MessagePort } from "node:worker_threads";
import { PipeChannel } from "../../shared/pipes/channel.js";
import { pipesTo } from "../../shared/pipes/program.js";
import { encodeReply } from "../../shared/wire/envelope.js";
import { failureOf } from "../../shared/wire/failure.js";
import { uniqueId } from "../../shared/wire/keys.js";
import { Link } from "../../shared/wire/link.js";
import { ServiceError } from "../../shared/wire/service-error.js";
import type { Answer, Question, Target } from "./relay.js";

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };
const open = new Map<number, { link: Link; disconnect?: () => void }>();

async function connect(id: number, target: Target): Promise<void> {
  const { party, timeouts } = target;
  if ("program" in target) {
    open.set(id, { link: new Link(new PipeChannel(pipesTo(target.program, timeouts), party)) });
    return;
  }
  const { RedisChannel } = await import("../../shared/redis/channel.js");
  const { connectRedis } = await import("../../shared/redis/connect.js");
  const redis = await connectRedis(target.url);
  const link = new Link(new RedisChannel({ redis, run: uniqueId(), timeouts }, target.callee));
  open.set(id, { link, disconnect: () => redis.disconnect() });
  await link.greet();
}

async function close(id: number): Promise<void> {
  const closing = open.get(id);
  open.delete(id);
  await closing?.link.close();
  closing?.disconnect?.();
}

async function answer({ link: id, target, request }: Required<Question>): Promise<Answer> {
  try {
    if (target) await connect(id, target);
    const link = open.get(id)?.link;
    if (link === undefined) throw new Error("her run is over");
    const body = await link.passOn(request.body, request.kind);
    // A copy, since a view would take its whole buffer across.
    return { reply: new Uint8Array(encodeReply(0, body)) };
  } catch (error) {
    const fault = error instanceof ServiceError ? error.fault : undefined;
    return { failure: failureOf(error), fault };
  }
}

port.on("message", (question: Question) => {
  if (!question.request) return void close(question.link);
  void answer(question as Required<Question>).then((message) => {
    port.postMessage(message);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
});
port.on("close", () => [...open.keys()].forEach((id) => void close(id)));
