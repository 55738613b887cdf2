import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const above = fileURLToPath(new URL("..", import.meta.url));

/** The folder with package.json, whether this file runs from the source or from dist/. */
export const PACKAGE_ROOT = existsSync(join(above, "package.json")) ? above : join(above, "..");
