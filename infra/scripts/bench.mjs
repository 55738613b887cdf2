// `npm run bench` measures speed; `npm run bench -- NAME` runs test/bench/NAME.bench.ts.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, install, ROOT, step } from "./project.mjs";

const SUFFIX = ".bench.ts";
const known = readdirSync(join(ROOT, "test/bench"))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [name = "speed", ...args] = process.argv.slice(2);
if (!known.includes(name)) {
  console.error(`error: there is no benchmark "${name}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

install();
build();
await compileTests();
step(process.execPath, [`dist/test/bench/${name}.bench.js`, ...args], { stdio: "inherit" });

/** Strips the tests' types into dist/test, so that benchmarks measure the very code that ships. */
async function compileTests() {
  const { default: ts } = await import("typescript");
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 };
  for (const file of readdirSync(join(ROOT, "test"), { recursive: true })) {
    if (!file.endsWith(".ts") || file.endsWith(".test.ts")) continue;
    const source = readFileSync(join(ROOT, "test", file), "utf8");
    const target = join(ROOT, "dist/test", file.replace(/ts$/, "js"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, ts.transpileModule(source, { compilerOptions }).outputText);
  }
}
