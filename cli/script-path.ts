import { join } from "node:path";
import { PACKAGE_ROOT } from "../shared/package-root.js";

/**
 * The built form of a `*-main.ts` file, for a thread or a child process. They start from the build
 * also when a test runs their parent from source.
 */
export function scriptPath(name: `${string}-main`): string {
  return join(PACKAGE_ROOT, "dist/cli", `${name}.js`);
}
