import { join } from "node:path";
import { PACKAGE_ROOT } from "../../shared/package-root.js";

/** Threads and processes start from the build, also when a test runs their parent from source. */
export function builtFile(path: string): string {
  return join(PACKAGE_ROOT, "dist", path);
}
