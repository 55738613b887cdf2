// `npm test` runs every test; `npm test -- test/shared` runs those under a path.
import { execFileSync } from "node:child_process";
import { build, install, step } from "./project.mjs";
import { CHROMIUM, ensure, OPENSSL, PS, PYTHON, PYTHON_DATA, REDIS } from "./system-packages.mjs";

install();
await build();
ensure([REDIS, PYTHON, PYTHON_DATA, OPENSSL, PS, CHROMIUM]);
// A version manager's stand-in for python3 can take longer to start than a whole test.
const realPython = ["-c", "import sys; print(sys.executable, end='')"];
process.env.SEXTANT_PYTHON ||= execFileSync("python3", realPython, { encoding: "utf8" });
step(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)], {
  stdio: "inherit",
});
