/** A redis-server for one command: on a socket that only this user can open, and storing nothing. */
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const START_SECONDS = 20;
const POLL_MS = 5;
const COMMAND_NOT_FOUND = 127;

/** A socket's whole path must fit in about 100 bytes. */
const LONGEST_FOLDER = 60;

/**
 * Makes the folder ($0) and starts the server, and removes both once standard input closes. The
 * system closes it however and whenever this process ends, so not even `kill -9` leaves them behind.
 */
const GUARD = `
  trap '' PIPE
  exec 3<&0
  PATH=$PATH:/bin:/usr/bin mkdir -m 700 "$0" || exit 1
  redis-server "$@" & server=$!
  { read -r _ <&3; kill -9 $server; } >/dev/null 2>&1 & reader=$!
  wait $server; status=$?
  kill $reader 2>/dev/null
  PATH=$PATH:/bin:/usr/bin rm -rf "$0"
  exit $status`;

export interface PrivateRedis {
  readonly url: string;
  /** Resolves once the server and its folder are gone. */
  stop(): Promise<void>;
}

export async function startPrivateRedis(): Promise<PrivateRedis> {
  const folder = join(socketsFolder(), `sextant-${randomBytes(6).toString("hex")}`);
  const socket = join(folder, "redis.sock");
  const settings = ["--port", "0", "--unixsocket", socket, "--dir", folder, "--save", ""];
  // Detached, so that Ctrl-C reaches only this process, which can then stop things in order.
  const guard = spawn("/bin/sh", ["-c", GUARD, folder, ...settings], { detached: true });

  let log = "";
  let status: number | undefined;
  for (const stream of [guard.stdout, guard.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (log = (log + text).slice(-500)));
  }
  const ended = new Promise<number>((end) => {
    guard.on("close", (code) => end(code ?? 1)).on("error", () => end(COMMAND_NOT_FOUND));
  }).then((code) => (status = code));
  const stop = async (): Promise<void> => {
    guard.stdin.destroy();
    await ended;
  };

  const deadline = performance.now() + 1000 * START_SECONDS;
  while (!(existsSync(socket) && /ready to accept/i.test(log))) {
    if (status !== undefined || performance.now() > deadline) {
      await stop();
      throw new Error(status === COMMAND_NOT_FOUND ? missingServer() : failedStart(log));
    }
    await sleep(POLL_MS);
  }
  return { url: `unix://${pathToFileURL(socket).pathname}`, stop };
}

/** The user's temporary folder, if a socket can be made there. */
function socketsFolder(): string {
  const preferred = resolve(tmpdir());
  const usable = Buffer.byteLength(preferred) <= LONGEST_FOLDER && existsSync(preferred);
  return usable ? preferred : "/tmp";
}

function missingServer(): string {
  const install =
    process.platform === "darwin" ? "brew install redis" : "sudo apt-get install redis-server";
  return `redis-server is not on the PATH. Install it (${install}), or give --redis a URL.`;
}

function failedStart(log: string): string {
  return `The private redis-server did not start: ${log.trim().split("\n").at(-1)}`;
}
