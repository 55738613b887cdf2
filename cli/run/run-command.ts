import type { RunRecord, RunRequest } from "../../shared/protocol/run.js";
import type { Timeouts } from "../../shared/redis/timeouts.js";
import { openScenario } from "../open-scenario.js";
import { playEmbedded } from "../play-embedded.js";
import { counted } from "../print/numbers.js";
import { Progress } from "../print/progress.js";
import { reserveStdout } from "../print/stdout.js";
import { printWarnings } from "../print/warnings.js";
import { checkRunFolder, saveRun } from "../report/run-folder.js";
import { specKind } from "../strategies.js";
import { playBaselines } from "./baselines.js";
import { describeRun } from "./describe-run.js";
import { checkTraceFile, writeTrace } from "./trace-file.js";

export interface RunFlags extends Timeouts {
  readonly principal: string;
  readonly agent: string;
  readonly rounds: number;
  readonly seed: number;
  readonly grid?: number;
  readonly redis?: true | string;
  readonly environment?: string;
  readonly out?: string;
  readonly trace?: string;
  readonly traceRounds: number;
  readonly json?: boolean;
}

export async function runCommand(source: string, flags: RunFlags): Promise<void> {
  const { principal, agent, rounds, seed, grid, out, trace } = flags;
  const named = openScenario(source, grid);
  const traceRounds = trace === undefined ? 0 : flags.traceRounds;
  const request = { scenario: named, principal, agent, rounds, seed, traceRounds };
  if (out !== undefined) checkRunFolder(out);
  if (trace !== undefined) checkTraceFile(trace);

  const print = reserveStdout();
  const progress = new Progress("rounds", rounds);
  const record = await play(request, flags, progress).finally(() => progress.clear());
  if (flags.json) {
    print(JSON.stringify(record.result));
  } else {
    const baselines = await playBaselines(request, progress).finally(() => progress.clear());
    print(describeRun(named.scenario, record, baselines));
    printWarnings(record.result.warnings);
  }
  if (trace !== undefined) {
    writeTrace(trace, named.scenario, record.details.trace);
    console.error(`Trace of the first ${counted(record.details.trace.length, "round")}: ${trace}`);
  }
  if (out !== undefined) {
    saveRun(out, request, { ...record, details: { ...record.details, trace: [] } });
    const { writeReport } = await import("../report/write-report.js");
    console.error(`Report: ${await writeReport(out)}`);
  }
}

async function play(request: RunRequest, flags: RunFlags, progress: Progress): Promise<RunRecord> {
  const onProgress = (round: number): void => progress.reach(round);
  if (!needsRedis(flags)) return playEmbedded(request, onProgress);
  const { playOverRedis } = await import("../remote/play-over-redis.js");
  return playOverRedis(request, { ...flags, redis: flags.redis ?? true, onProgress });
}

function needsRedis({ redis, environment, principal, agent }: RunFlags): boolean {
  const remote = [principal, agent].some((spec) => specKind(spec) === "remote");
  return remote || redis !== undefined || environment !== undefined;
}
