/** Players that are programs: a Python file, or `exec:command=…`. */
import type { SeatedAgentFactory } from "../../services/agent/seat.js";
import type { SeatedPrincipalFactory } from "../../services/principal/seat.js";
import { InputError } from "../../shared/errors.js";
import { PipeChannel } from "../../shared/pipes/channel.js";
import { findExecutable, splitCommand } from "../../shared/pipes/command-line.js";
import { pipesTo, type ProgramSettings } from "../../shared/pipes/program.js";
import { outlineOf } from "../../shared/protocol/checks.js";
import { commandOf, type ParsedSpec } from "../../shared/strategy/spec.js";
import type { Session } from "../../shared/wire/dispatcher.js";
import type { ReplyBody, Request } from "../../shared/wire/envelope.js";
import { Link, type Channel } from "../../shared/wire/link.js";
import { principalSetupFromWire } from "../../shared/wire/principal-codec.js";
import { blockingPrincipal } from "../../shared/wire/remote-principal.js";
import { remoteAgent, remotePrincipal } from "../../shared/wire/remote-seats.js";
import type { Timeouts } from "../../shared/wire/timeouts.js";
import { optionsOf } from "./plugin.js";
import { pythonProgram } from "./python.js";
import { relayedLink, type Target } from "./relay.js";

interface OpenProgram {
  /** Each call is a new run's. */
  readonly newChannel: () => Channel;
  readonly options: string | undefined;
  readonly target: Target;
  readonly anytime: boolean;
}

/** `path` is a Python file, or a command's folder. */
export async function openProgram(
  role: "agent" | "principal",
  spec: ParsedSpec,
  path: string,
  timeouts: Timeouts,
): Promise<OpenProgram> {
  const program = programOf(role, spec, path);
  const party = `The ${role} "${spec.text}"`;
  const newChannel = (): Channel => new PipeChannel(pipesTo(program, timeouts), party);
  // So that a file which does not load is refused before any run.
  const greeting = new Link(newChannel());
  const { principal } = greeting.expect(await greeting.send({ hello: {} }), "welcome");
  const anytime = principal?.anytime ?? false;
  return { newChannel, options: optionsFor(spec), target: { program, party, timeouts }, anytime };
}

export async function programAgent(
  spec: ParsedSpec,
  path: string,
  timeouts: Timeouts,
): Promise<SeatedAgentFactory> {
  const { newChannel, options } = await openProgram("agent", spec, path, timeouts);
  return () => {
    const link = new Link(newChannel());
    return { ...remoteAgent(link, options), release: () => void link.close() };
  };
}

/** An agent cannot await her copies, so those are kept by a second process, behind the relay. */
export async function programPrincipal(
  spec: ParsedSpec,
  path: string,
  timeouts: Timeouts,
): Promise<SeatedPrincipalFactory> {
  const opened = await openProgram("principal", spec, path, timeouts);
  const { newChannel, options, target, anytime } = opened;
  const traits = { spec: spec.text, anytime };
  return {
    ...blockingPrincipal(traits, () => relayedLink(target), options),
    newSeat() {
      const link = new Link(newChannel());
      const seat = remotePrincipal(link, options);
      return { ...seat, introduce: () => traits, release: () => void link.close() };
    },
    openService: (request) => openService(request, opened),
  };
}

/** Serves her run by passing its requests on to her program. */
async function openService(
  { openPrincipal }: Request,
  { newChannel, options }: OpenProgram,
): Promise<{ session: Session; reply: ReplyBody } | null> {
  if (openPrincipal === null) return null;
  // Refuses sizes that are past the limits.
  outlineOf(principalSetupFromWire(openPrincipal));
  const link = new Link(newChannel());
  const session: Session = {
    answer({ commit, fork, closePrincipal }) {
      if (commit) return link.passOn({ commit }, "commitment");
      if (fork) return link.passOn({ fork }, "forked");
      return closePrincipal && link.passOn({ closePrincipal }, "principalSummary");
    },
    abandon: () => void link.close(),
  };
  return { session, reply: await link.passOn({ openPrincipal, options }, "opened") };
}

function optionsFor(spec: ParsedSpec): string | undefined {
  return Object.keys(spec.options).length > 0 ? JSON.stringify(optionsOf(spec)) : undefined;
}

function programOf(role: "agent" | "principal", spec: ParsedSpec, path: string): ProgramSettings {
  const command = commandOf(spec.name);
  if (command === undefined) return pythonProgram(role, path);
  // A path with spaces needs no quotes if it is the whole command.
  const [name, ...args] = findExecutable(command, path) ? [command] : splitCommand(command);
  const file = findExecutable(name, path);
  if (file) return { file, args, cwd: path };
  const where = /[\\/]/.test(name) ? `from ${path}` : "on the PATH";
  throw new InputError(`In "${spec.text}": there is no executable "${name}" ${where}.`);
}
