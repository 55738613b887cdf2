import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../shared/package-info.js";
import { atTestEnd } from "./endings.js";

export const BIN = join(PACKAGE_ROOT, "dist/cli/main.js");

/** Starts the built command. It is killed when the test ends, if it has not ended by then. */
export function startSextant(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: PACKAGE_ROOT, ...options });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = new Promise((resolve) =>
    child.on("close", (code, signal) => resolve({ code, signal, ...output })),
  );
  atTestEnd(() => void child.kill("SIGKILL"));
  return { child, output, ended };
}

/** Runs the built command to its end: `{ code, signal, stdout, stderr }`. */
export function sextant(args, options = {}) {
  return startSextant(args, options).ended;
}

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sextant-test-"));
  atTestEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
