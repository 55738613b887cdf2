const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs work that tidies up when its signal aborts, which Ctrl-C does. A second Ctrl-C is final. */
export async function interruptibly<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new Error("Interrupted."));
  for (const name of SIGNALS) process.once(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
