import { LIMITS } from "../limits.js";

/** A string, with the colon that makes it a key; or a bracket. */
const STRUCTURE = /"[^"\\]*(?:\\.[^"\\]*)*"?(\s*:)?|[[\]{}]/g;

/**
 * Reads clean JSON some fifty times faster than the YAML reader, since generated tables can be
 * large. For anything else it returns undefined, and leaves the explanation to that reader.
 */
export function jsonValue(text: string): unknown {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    const written = keysWritten(text);
    if (written === null) return undefined;
    const value: unknown = JSON.parse(text);
    return keysKept(value) === written ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Null if the text nests too deeply. */
function keysWritten(text: string): number | null {
  let keys = 0;
  let depth = 0;
  for (const [token, colon] of text.matchAll(STRUCTURE)) {
    if (colon) keys++;
    else if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    if (depth > LIMITS.nesting) return null;
  }
  return keys;
}

/** Fewer than were written if a key was given twice. */
function keysKept(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let keys = Array.isArray(value) ? 0 : children.length;
  for (const child of children) keys += keysKept(child);
  return keys;
}
