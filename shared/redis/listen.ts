import type { Redis } from "ioredis";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import type { Dispatcher, Response } from "../wire/dispatcher.js";
import { pushThenPop, type Popped } from "./lists.js";

const PAUSE_AFTER_ERROR_MS = 1000;

/**
 * Answers requests for as long as the thread lives. It takes a request only when it is free, so
 * that new runs go to idle instances; and new runs first, so that none waits behind old ones.
 */
export async function listen(
  redis: Redis,
  queue: string,
  dispatcher: Dispatcher,
  log: (line: string) => void,
): Promise<never> {
  const complain = (error: unknown): void => log(`Redis refused a command: ${messageOf(error)}`);
  const pop = (): Promise<Popped> => redis.blpopBuffer(queue, dispatcher.inbox, 0);
  const deliverThenPop = ({ replyTo, reply }: Response): Promise<Popped> => {
    const { pushed, popped } = reply
      ? pushThenPop(redis, replyTo, reply, pop)
      : { pushed: redis.del(replyTo), popped: pop() };
    pushed.catch(complain);
    return popped;
  };

  let response: Response | null = null;
  for (;;) {
    const due: Response | null = response;
    response = null;
    try {
      const popped: Popped = await (due ? deliverThenPop(due) : pop());
      if (popped) response = await dispatcher.respond(popped[1]);
    } catch (error) {
      complain(error);
      await sleep(PAUSE_AFTER_ERROR_MS);
    }
  }
}
