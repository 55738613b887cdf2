import { createHash } from "node:crypto";

/** Stands for a scenario's tables or a module's bytes. Manifests store it, so it must not change. */
export function digestOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}
