/**
 * Checks of single fields in a party's message. They run on every block and span, so they are
 * plain loops, and the path to a field is put together only once it is known to be wrong.
 */
const SUM_TOLERANCE = 1e-9;
const NEGATIVE_TOLERANCE = 1e-12;

/** The kinds of fault that a message can have. */
export type Rule = "shape" | "finite" | "distribution" | "index" | "rounds";

export class FieldError extends Error {
  override readonly name = "FieldError";

  constructor(
    readonly rule: Rule,
    readonly problem: string,
    readonly path = "",
  ) {
    super(`${path.replace(/^\./, "") || "the message"} ${problem}`);
  }
}

export type Fields = Readonly<Record<string, unknown>>;
type Check = (value: unknown) => void;

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}

export function wrong(rule: Rule, expected: string, value: unknown): FieldError {
  return new FieldError(rule, `must be ${expected}, but is ${show(value)}`);
}

function inside(step: string, error: unknown): unknown {
  return error instanceof FieldError
    ? new FieldError(error.rule, error.problem, step + error.path)
    : error;
}

export function field(fields: Fields, key: string, check: Check): void {
  try {
    check(fields[key]);
  } catch (error) {
    throw inside(`.${key}`, error);
  }
}

export function optionalField(fields: Fields, key: string, check: Check): void {
  if (fields[key] !== undefined) field(fields, key, check);
}

export function object(value: unknown): Fields {
  const isObject = typeof value === "object" && value !== null;
  if (!isObject || Array.isArray(value) || value instanceof Promise) {
    throw wrong("shape", "an object", value);
  }
  return value as Fields;
}

/** Checks each item, except one that is the very same as its predecessor. */
export function list(value: unknown, check: Check, length?: number): readonly unknown[] {
  if (!Array.isArray(value)) throw wrong("shape", "a list", value);
  if (length !== undefined && value.length !== length) {
    throw new FieldError("shape", `must have ${length} entries, but has ${value.length}`);
  }
  let index = 0;
  try {
    for (; index < value.length; index++) {
      if (index === 0 || value[index] !== value[index - 1]) check(value[index]);
    }
  } catch (error) {
    throw inside(`[${index}]`, error);
  }
  return value;
}

export function text(value: unknown): void {
  if (typeof value !== "string") throw wrong("shape", "text", value);
}

export function finite(value: unknown): asserts value is number {
  if (!Number.isFinite(value)) throw wrong("finite", "a finite number", value);
}

export function index(value: unknown, size: number): void {
  if (!Number.isInteger(value) || (value as number) < 0 || (value as number) >= size) {
    throw wrong("index", `a whole number from 0 to ${size - 1}`, value);
  }
}

export function roundCount(value: unknown): void {
  if (!Number.isSafeInteger(value) || (value as number) < 1) {
    throw wrong("rounds", "a whole number from 1 to 2^53 - 1", value);
  }
}

function probability(value: unknown): void {
  finite(value);
  if (value < -NEGATIVE_TOLERANCE) throw wrong("distribution", "a probability", value);
}

/** Not finite unless every entry is a probability. */
function totalChance(entries: readonly unknown[]): number {
  let total = 0;
  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i];
    if (typeof entry !== "number" || entry < -NEGATIVE_TOLERANCE) return NaN;
    total += entry;
  }
  return total;
}

export function distribution(value: unknown, size: number): void {
  const total = Array.isArray(value) && value.length === size ? totalChance(value) : NaN;
  if (Math.abs(total - 1) <= SUM_TOLERANCE) return;
  list(value, probability, size);
  throw new FieldError("distribution", `must sum to 1, but sums to ${total}`);
}
