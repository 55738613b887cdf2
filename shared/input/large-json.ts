/** Generated tables can be far too large for the YAML reader, so valid JSON has a way of its own. */
import { LIMITS } from "../limits.js";
import { errorAt, lineAt, REPEATED_KEY, TOO_DEEP, type Path } from "./place.js";

/** Undefined if the text is not a valid JSON object, which the YAML reader can then explain. */
export function jsonValue(text: string, file: string): unknown {
  if (!/^\s*\{\s*"/.test(text)) return undefined;
  const keysAtDepth: Set<PropertyKey>[] = [];
  try {
    scan(text, (path, offset, first) => {
      const depth = path.length - 1;
      if (depth >= LIMITS.nesting) throw errorAt(file, lineAt(text, offset), [], TOO_DEEP);
      if (typeof path[depth] === "number") return;
      if (first) keysAtDepth[depth] = new Set();
      const keys = keysAtDepth[depth];
      if (keys.has(path[depth])) throw errorAt(file, lineAt(text, offset), path, REPEATED_KEY);
      keys.add(path[depth]);
    });
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Where the path's last key or entry starts, or the nearest one above it that exists. */
export function jsonOffset(text: string, target: Path): number {
  let found = 0;
  scan(text, (path, offset) => {
    if (path.every((step, depth) => step === target[depth])) found = offset;
  });
  return found;
}

/** Visits each key and list entry, saying if it is its parent's first. Checks no syntax. */
function scan(text: string, visit: (path: Path, offset: number, first: boolean) => void): void {
  const path: (string | number)[] = [];
  let previous = "";
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char <= " ") continue;
    const end = char === '"' ? closingQuote(text, at) : at;
    if (char === "]" || char === "}") path.pop();
    else if (previous === "[" || previous === "{" || previous === ",") {
      const step = path.pop();
      if (step === undefined) return;
      path.push(typeof step === "number" ? step + 1 : String(JSON.parse(text.slice(at, end + 1))));
      visit(path, at, previous !== ",");
    }
    if (char === "[") path.push(-1);
    if (char === "{") path.push("");
    previous = char;
    at = end;
  }
}

function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at;
}
