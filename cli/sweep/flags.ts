import type { Command, Option } from "commander";
import type { Timeouts } from "../../shared/redis/timeouts.js";
import { numberFlag } from "../flags.js";
import { heartbeatTimeoutFlag, redisFlag, replyTimeoutFlag } from "../remote/flags.js";

export const DEFAULT_LOCK_SECONDS = 30;
const MOST_WORKERS = 1024;
/** Node's timers overflow after 24 days. */
const MOST_SECONDS = 2e6;

export interface EngineOptions extends Partial<Timeouts> {
  readonly workers?: number;
  readonly redis?: string | true;
  readonly runTimeout?: number;
  readonly lockTime?: number;
}

export function workersFlag(min: 0 | 1): Option {
  const none = min === 0 ? '; 0 leaves them to "sextant worker"' : "";
  const description = `runs at once on this machine${none} (default: one for each core)`;
  return numberFlag("--workers <n>", description, { min, max: MOST_WORKERS, whole: true });
}

/** Adds the flags of every command that plays many runs. Their values are `EngineOptions`. */
export function withEngineFlags(command: Command): Command {
  const timeout = "fail a run that takes longer (default: no limit)";
  const lock = "with --redis, how long a silent worker keeps its runs";
  const lockRange = { min: 0.5, max: MOST_SECONDS };
  return command
    .addOption(workersFlag(0))
    .addOption(numberFlag("--run-timeout <seconds>", timeout, { above: 0, max: MOST_SECONDS }))
    .addOption(redisFlag())
    .addOption(numberFlag("--lock-time <seconds>", lock, lockRange).default(DEFAULT_LOCK_SECONDS))
    .addOption(replyTimeoutFlag())
    .addOption(heartbeatTimeoutFlag());
}
