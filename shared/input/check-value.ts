/** Runs a zod schema, and puts its most telling complaint in plain words. */
import { z } from "zod";
import { suggest } from "../suggest.js";
import { describe, isObject, type Fail, type Path } from "./place.js";

type Issue = z.core.$ZodIssue;

const SHAPES: Readonly<Record<string, string>> = {
  array: "a list, such as [a, b]",
  object: "keys with values, one key: value to a line",
  record: "keys with values, one key: value to a line",
  string: "text",
};

const LIST_FIX = ' Start each entry with a dash, as in "- name: first".';

export function checkValue<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  fail: Fail,
): z.output<Schema> {
  const result = schema.safeParse(value, { error: explain });
  if (result.success) return result.data;
  const { path, message } = mostTelling(result.error.issues);
  return fail(path, isMissing(value, path) ? "this key is missing. Add it." : message);
}

function mostTelling(issues: readonly Issue[]): { path: Path; message: string } {
  // A misspelt key also leaves the right one missing.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code === "unrecognized_keys") return { ...issue, path: [...issue.path, issue.keys[0]] };
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return issue;
  // Of several accepted forms, the one that was meant is the one that got furthest.
  const inner = issue.errors
    .map(mostTelling)
    .reduce((best, next) => (next.path.length > best.path.length ? next : best));
  return { path: [...issue.path, ...inner.path], message: inner.message };
}

function isMissing(value: unknown, path: Path): boolean {
  const child = (parent: unknown, step: PropertyKey): unknown =>
    typeof parent === "object" && parent !== null ? Reflect.get(parent, step) : null;
  return typeof path.at(-1) === "string" && path.reduce(child, value) === undefined;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys" && issue.inst instanceof z.ZodObject) {
    const [key] = issue.keys;
    if (/^\w+:/.test(key)) return "unknown key. Put a space after the colon.";
    return `unknown key. ${suggest(key, Object.keys(issue.inst.shape))}`;
  }
  if (issue.code === "invalid_type") {
    const shape = SHAPES[issue.expected] ?? issue.expected;
    const fix = issue.expected === "array" && isObject(issue.input) ? LIST_FIX : "";
    return `expected ${shape}, but found ${describe(issue.input)}.${fix}`;
  }
  if (issue.code === "invalid_value") {
    const given = typeof issue.input === "string" ? issue.input : "";
    return `cannot be ${describe(issue.input)}. ${suggest(given, issue.values.map(String))}`;
  }
  const empty = issue.code === "too_small" && issue.origin === "array" && issue.minimum === 1;
  return empty ? "the list is empty. Give it at least one entry." : undefined;
}
