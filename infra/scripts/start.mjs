// `npm start -- ARGS` is `sextant run ARGS`, from a clone in which nothing is installed yet.
import { build, install } from "./project.mjs";
import { ensure, REDIS } from "./system-packages.mjs";

const args = process.argv.slice(2);
const redis = args.indexOf("--redis");
const wantsPrivateRedis = redis >= 0 && !args[redis + 1]?.includes("://");

install();
await build();
if (wantsPrivateRedis) ensure([REDIS]);

// npm moves to the package's folder, but the user's paths start where they typed them.
process.chdir(process.env.INIT_CWD ?? ".");
process.argv.splice(2, 0, "run");
await import("../../dist/cli/main.js");
