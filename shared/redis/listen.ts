import type { Redis } from "ioredis";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.js";
import type { Dispatcher, Response } from "../wire/dispatcher.js";
import { inOneWrite, push } from "./lists.js";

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
  const deliver = ({ replyTo, reply }: Response): Promise<unknown> =>
    reply ? push(redis, replyTo, reply) : redis.del(replyTo);

  let response: Response | null = null;
  for (;;) {
    const due = response;
    response = null;
    try {
      const popped = await inOneWrite(redis, () => {
        if (due) deliver(due).catch(complain);
        return redis.blpopBuffer(queue, dispatcher.inbox, 0);
      });
      if (popped) response = await dispatcher.respond(popped[1]);
    } catch (error) {
      complain(error);
      await sleep(PAUSE_AFTER_ERROR_MS);
    }
  }
}
