import { RedisChannel } from "../../shared/redis/channel.js";
import { push } from "../../shared/redis/lists.js";
import { givenUrl, requiredUrl } from "../../shared/redis/url.js";
import { isRemote, parseSpec } from "../../shared/strategy/spec.js";
import { UNSUPERVISED, type Supervisor } from "../../shared/supervisor.js";
import { uniqueId } from "../../shared/wire/keys.js";
import { timeoutsOf, type Timeouts } from "../../shared/wire/timeouts.js";
import { serviceNameOf } from "../hosting/service-name.js";
import { withServices } from "../hosting/with-services.js";
import { isProgram, modulePath } from "../plugins/load-module.js";
import { openProgram } from "../plugins/programs.js";
import { AGENT_EXAM } from "./agent-exam.js";
import { PRINCIPAL_EXAM } from "./principal-exam.js";
import type { Role, Subject } from "./subject.js";
import { checkAgainstRules, stepsOf, type Verdict } from "./exam.js";
import { ThreadSubject } from "./thread-subject.js";

export interface CheckOptions extends Partial<Timeouts> {
  readonly redis?: string | true;
}

/** Plays the trials with an agent or a principal, on the transport that a run would use. */
export async function checkPlayer(
  role: Role,
  spec: string,
  options: CheckOptions = {},
  supervisor = UNSUPERVISED,
): Promise<Verdict[]> {
  const parsed = parseSpec(spec);
  if (parsed.kind === "remote" || options.redis !== undefined) {
    return checkOverRedis(role, spec, options, supervisor);
  }
  if (isProgram(parsed)) {
    const program = await openProgram(role, parsed, modulePath(parsed.name), timeoutsOf(options));
    return checkShowingProgress(role, supervisor, {
      spec,
      options: program.options,
      withChannel: (work) => work(program.newChannel()),
    });
  }
  const subject = new ThreadSubject(role, spec, timeoutsOf(options));
  try {
    await subject.start();
    return await checkShowingProgress(role, supervisor, subject);
  } finally {
    await subject.stop();
  }
}

function checkOverRedis(
  role: Role,
  spec: string,
  options: CheckOptions,
  supervisor: Supervisor,
): Promise<Verdict[]> {
  const served = isRemote(spec) ? serviceNameOf(spec) : undefined;
  const url = served
    ? requiredUrl(options.redis, `Checking a remote ${role}`)
    : givenUrl(options.redis);
  const timeouts = timeoutsOf(options);
  return withServices(url, timeouts, supervisor, async ({ redis, pool, services }) => {
    if (!served) await services.start({ role, spec, principals: [] });
    const callee = { role, name: served ?? services.name, spec } as const;
    const { signal } = services;
    return checkShowingProgress(role, supervisor, {
      spec,
      withChannel: (work) =>
        pool.use((own) =>
          work(new RedisChannel({ redis: own, run: uniqueId(), timeouts, signal }, callee)),
        ),
      send: (bytes, inbox) => push(redis, inbox, bytes),
    });
  });
}

function checkShowingProgress(
  role: Role,
  supervisor: Supervisor,
  subject: Subject,
): Promise<Verdict[]> {
  const exam = role === "agent" ? AGENT_EXAM : PRINCIPAL_EXAM;
  let done = 0;
  const show = (): void =>
    supervisor.progress({ unit: "checks", done: done++, total: stepsOf(exam) });
  show();
  return checkAgainstRules(exam, subject, show).finally(() => supervisor.progress(null));
}
