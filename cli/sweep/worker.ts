import { Board } from "../../services/sweep/queue/board.js";
import { serveSweeps } from "../../services/sweep/queue/serve-sweeps.js";
import { VERSION } from "../../shared/package-info.js";
import { lastingConnection } from "../../shared/redis/connect.js";
import { describeUrl, requiredUrl } from "../../shared/redis/url.js";
import { counted } from "../print/numbers.js";
import { printable } from "../print/table.js";
import { stopSignal } from "../remote/stop-on-signal.js";
import { moduleFile } from "./modules.js";
import { playerPool } from "./pool.js";

export interface WorkerOptions {
  readonly redis?: string | true;
  readonly workers?: number;
  readonly module?: readonly string[];
}

/** `sextant worker`: plays for the sweeps on a Redis until it is told to stop. */
export async function worker(options: WorkerOptions): Promise<void> {
  const url = requiredUrl(options.redis, "sextant worker");
  const modules = (options.module ?? []).map((name) => moduleFile(name));
  const log = (line: string): void => console.error(printable(line));
  const redis = await lastingConnection(url, log);
  const pool = playerPool(options.workers);
  try {
    await new Board(redis).refuseEviction();
    const signal = stopSignal();
    log(`Ready for sweeps at ${describeUrl(url)}, ${counted(pool.size, "run")} at a time.`);
    await serveSweeps(redis, { pool, version: VERSION, modules, url, log }, signal);
  } finally {
    await pool.close();
    redis.disconnect();
  }
}
