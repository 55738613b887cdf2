// `npm run bench` measures speed; `npm run bench -- NAME` runs test/bench/NAME.bench.ts.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build, bundle, install, ROOT, step } from "./project.mjs";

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
await build();
await bundle([`test/bench/${name}${SUFFIX}`], "dist/bench");
step(process.execPath, [`dist/bench/${name}.bench.js`, ...args], { stdio: "inherit" });
