// Generates the code that follows from the protocol. With --check, only fails if any is stale.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const OUTPUTS = [
  "shared/wire/generated/sextant.js",
  "shared/wire/generated/sextant.d.ts",
  "examples/python/sextant.binpb",
];
const UNUSED = ["create", "verify", "convert", "delimited", "typeurl", "service"];

function run(tool, args) {
  execFileSync(join(ROOT, "node_modules/.bin", tool), args, { cwd: ROOT, stdio: "inherit" });
}

function generateInto(folder) {
  run("pbjs", [
    ...[
      "--target",
      "static-module",
      "--wrap",
      "esm",
      "--dts",
      "--null-semantics",
      "--root",
      "sextant",
    ],
    ...UNUSED.map((part) => `--no-${part}`),
    ...["--out", join(folder, "sextant.js"), "proto/sextant/v1/sextant.proto"],
  ]);
  run("buf", [
    "build",
    "proto",
    "--exclude-source-info",
    "--as-file-descriptor-set",
    "--output",
    join(folder, "sextant.binpb"),
  ]);
}

const scratch = mkdtempSync(join(tmpdir(), "sextant-proto-"));
try {
  generateInto(scratch);
  for (const output of OUTPUTS) {
    const fresh = readFileSync(join(scratch, basename(output)));
    const path = join(ROOT, output);
    if (existsSync(path) && readFileSync(path).equals(fresh)) continue;
    if (process.argv.includes("--check")) {
      console.error(`error: ${output} is stale. Run: node proto/generate.mjs`);
      process.exitCode = 1;
    } else {
      writeFileSync(path, fresh);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
