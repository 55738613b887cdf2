// Steps that the npm scripts share. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SOURCE_FOLDERS = ["cli", "services", "shared", "infra"];
const GENERATED = "shared/wire/generated";
const BUILD_STAMP = "dist/.built";

const inRoot = (path) => join(ROOT, path);
const changedAt = (path) => statSync(inRoot(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Runs a step with its output on standard error, and ends this process if it fails. */
export function step(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: [0, 2, 2], ...options });
  if (error) console.error(`error: cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function install() {
  const current = changedAt("node_modules/.package-lock.json") >= changedAt("package-lock.json");
  if (current && existsSync(inRoot("node_modules/typescript"))) return;
  console.error("Installing packages…");
  // A global install from a git URL passes its settings down to us, so they are overridden.
  const here = ["--global=false", "--location=project", "--dry-run=false", "--include=dev"];
  const quiet = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  step("npm", ["install", "--no-save", ...here, ...quiet], { shell: process.platform === "win32" });
}

export function build() {
  const sources = SOURCE_FOLDERS.flatMap((folder) => [
    folder,
    ...readdirSync(inRoot(folder), { recursive: true }).map((file) => join(folder, file)),
  ]);
  const builtAt = changedAt(BUILD_STAMP);
  if ([...sources, "tsconfig.json"].every((path) => changedAt(path) < builtAt)) return;
  console.error("Building…");
  rmSync(inRoot("dist"), { recursive: true, force: true });
  // `npm run typecheck` checks the types; leaving that out here halves the wait.
  step(process.execPath, ["node_modules/typescript/bin/tsc", "--noCheck"]);
  if (existsSync(inRoot(GENERATED))) {
    cpSync(inRoot(GENERATED), inRoot(join("dist", GENERATED)), { recursive: true });
  }
  chmodSync(inRoot("dist/cli/main.js"), 0o755);
  writeFileSync(inRoot(BUILD_STAMP), "");
}
