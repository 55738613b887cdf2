import { AsyncLocalStorage } from "node:async_hooks";
import { onTestFinished } from "vitest";

const contexts = new AsyncLocalStorage();

/** Runs `end` when the calling test has finished. */
export function atTestEnd(end) {
  (contexts.getStore()?.onTestFinished ?? onTestFinished)(end);
}

/** For a concurrent test that comes to `atTestEnd`: vitest cannot tell which test is calling. */
export const sideBySide = (body) => (context) => contexts.run(context, body);

/** For tests that run side by side: `own` stops what a test has started, the latest first. */
export function endingsOf({ onTestFinished }) {
  const endings = [];
  onTestFinished(async () => {
    for (const end of endings.reverse()) await end();
  });
  const own = async (starting) => {
    const started = await starting;
    endings.push(started.stop ?? (() => started.disconnect()));
    return started;
  };
  return { own, endings };
}
