const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** For a command that serves until it is told to stop, and then exits with 0. */
export function stopSignal(): AbortSignal {
  const stopper = new AbortController();
  for (const signal of STOP_SIGNALS) process.once(signal, () => stopper.abort());
  return stopper.signal;
}

/** Holds Ctrl-C and the like back until `work` has cleared up, and then lets it take its course. */
export async function stopOnSignal<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const stopper = new AbortController();
  let received: NodeJS.Signals | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    received ??= signal;
    stopper.abort(new Error(`Stopped by ${signal}.`));
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work(stopper.signal);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}
