import { RedisChannel } from "../../shared/redis/channel.js";
import { uniqueId } from "../../shared/redis/keys.js";
import { push } from "../../shared/redis/lists.js";
import { timeoutsOf, type Timeouts } from "../../shared/redis/timeouts.js";
import { givenUrl, requiredUrl } from "../../shared/redis/url.js";
import { counted } from "../print/numbers.js";
import { Progress } from "../print/progress.js";
import { printable } from "../print/table.js";
import { serviceNameOf } from "../remote/service-name.js";
import { withServices } from "../remote/with-services.js";
import { specKind } from "../strategies.js";
import { checkAgainstRules, STEPS, type Subject, type Verdict } from "./suite.js";
import { ThreadSubject } from "./thread-subject.js";

const REPORT_FORMAT = 1;

export interface CheckFlags extends Partial<Timeouts> {
  readonly redis?: string | true;
  readonly json?: boolean;
}

/** `sextant check-agent` */
export async function checkAgentCommand(spec: string, flags: CheckFlags): Promise<void> {
  const rules = await checkAgent(spec, flags);
  const passed = rules.every(({ status }) => status === "passed");
  const report = { format: REPORT_FORMAT, agent: spec, passed, rules };
  console.log(flags.json ? JSON.stringify(report) : describe(spec, rules));
  if (!passed) process.exitCode = 1;
}

export function checkAgent(spec: string, flags: CheckFlags = {}): Promise<Verdict[]> {
  const isLocal = specKind(spec) !== "remote" && flags.redis === undefined;
  return isLocal ? checkInThread(spec, timeoutsOf(flags)) : checkOverRedis(spec, flags);
}

async function checkInThread(spec: string, timeouts: Timeouts): Promise<Verdict[]> {
  const subject = new ThreadSubject(spec, timeouts);
  try {
    await subject.start();
    return await checkShowingProgress(subject);
  } finally {
    await subject.stop();
  }
}

function checkOverRedis(spec: string, flags: CheckFlags): Promise<Verdict[]> {
  const served = specKind(spec) === "remote" ? serviceNameOf(spec) : undefined;
  const url = served ? requiredUrl(flags.redis, "Checking a remote agent") : givenUrl(flags.redis);
  const timeouts = timeoutsOf(flags);
  return withServices(url, timeouts, async ({ redis, pool, services }) => {
    if (!served) await services.start({ role: "agent", spec, principals: [] });
    const callee = { role: "agent", name: served ?? services.name, spec } as const;
    const { signal } = services;
    return checkShowingProgress({
      spec,
      withChannel: (work) =>
        pool.use((own) =>
          work(new RedisChannel({ redis: own, run: uniqueId(), timeouts, signal }, callee)),
        ),
      send: (bytes, inbox) => push(redis, inbox, bytes),
    });
  });
}

function checkShowingProgress(subject: Subject): Promise<Verdict[]> {
  const progress = new Progress("checks", STEPS);
  let done = 0;
  return checkAgainstRules(subject, () => progress.update(++done)).finally(() => progress.clear());
}

function describe(spec: string, verdicts: readonly Verdict[]): string {
  const lines = verdicts.flatMap(({ rule, status, problem }) => [
    `  ${(status === "failed" ? "FAILED" : status).padEnd(11)}${rule}`,
    ...(problem?.split("\n") ?? []).map((line) => " ".repeat(15) + printable(line)),
  ]);
  const failures = verdicts.filter(({ status }) => status === "failed").length;
  const outcome =
    failures === 0 ? `keeps all ${verdicts.length} rules` : `breaks ${counted(failures, "rule")}`;
  return [...lines, "", `${printable(spec)} ${outcome}.`].join("\n");
}
