/** The script of a player process: the one place where sweeps are handed a way to play a run. */
import { answerOrders } from "../../services/sweep/pool/answer-orders.js";
import type { Modules, Order } from "../../services/sweep/pool/order.js";
import { messageOf } from "../../shared/errors.js";
import type { RunRecord, RunRequest, RunResult } from "../../shared/protocol/run.js";
import type { ConnectionPool } from "../../shared/redis/pool.js";
import { formatSpec, parseSpec } from "../../shared/strategy/spec.js";
import { playEmbedded } from "../play-embedded.js";
import { specKind } from "../strategies.js";
import { moduleFile } from "./modules.js";

const verified = new Set<string>();
let connections: ConnectionPool | undefined;

/** The spec with its module's path on this machine. A job cannot name any other file. */
function locate(spec: string, modules: Modules): string {
  if (specKind(spec) !== "module") return spec;
  const { name, options } = parseSpec(spec);
  if (!Object.hasOwn(modules, name)) throw new Error(`this worker was not given ${name}`);
  const { path, digest } = modules[name];
  if (!verified.has(path) && moduleFile(path).digest !== digest) {
    throw new Error(`${name} was edited while it was being played`);
  }
  verified.add(path);
  return formatSpec({ name: path, options });
}

/** Loaded on first use, since most sweeps need neither Redis nor protobuf here. */
async function playRemotely(
  request: RunRequest,
  remote: NonNullable<Order["remote"]>,
): Promise<RunRecord> {
  const { ConnectionPool } = await import("../../shared/redis/pool.js");
  const { playWithRemotes } = await import("../remote/play-with-remotes.js");
  connections ??= new ConnectionPool(remote.url);
  return playWithRemotes(request, connections, remote);
}

async function play({ request, modules, remote }: Order): Promise<RunResult> {
  const { principal, agent } = request;
  // Results must not depend on where a machine keeps its plug-ins.
  const asNamed = (text: string): string =>
    Object.entries(modules).reduce((rest, [name, { path }]) => rest.split(path).join(name), text);
  try {
    const here = {
      ...request,
      principal: locate(principal, modules),
      agent: locate(agent, modules),
    };
    const hasRemote = [principal, agent].some((spec) => specKind(spec) === "remote");
    const { result } = await (hasRemote && remote
      ? playRemotely(here, remote)
      : playEmbedded(here));
    return { ...result, principal, agent, warnings: result.warnings.map(asNamed) };
  } catch (cause) {
    throw new Error(asNamed(messageOf(cause)), { cause });
  }
}

answerOrders(play);
