import { times } from "../../../shared/math/vector.js";
import type { Dispatcher } from "../backlog.js";
import type { Modules } from "./order.js";
import type { PlayerPool } from "./player-pool.js";

/** Keeps every process of the pool busy, with no server. It closes the pool. */
export function dispatchLocally(
  pool: PlayerPool,
  { modules, timeoutSeconds }: { modules: Modules; timeoutSeconds?: number },
): Dispatcher {
  return async (backlog, signal) => {
    let stopped = false;
    const stop = (): Promise<void> => {
      stopped = true;
      return pool.close();
    };
    const keepPlaying = async (): Promise<void> => {
      for (let attempt = backlog.take(); attempt; attempt = backlog.take()) {
        const { request, fresh } = attempt;
        const outcome = await pool.play({ request, modules }, { fresh, timeoutSeconds });
        if (stopped) return;
        backlog.settle(attempt, outcome);
      }
    };
    signal.throwIfAborted();
    signal.addEventListener("abort", () => void stop());
    await Promise.all(times(pool.size, keepPlaying)).finally(stop);
    signal.throwIfAborted();
  };
}
