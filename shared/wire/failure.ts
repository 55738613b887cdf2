/** Errors as plain data, so that they keep their kind between threads, processes and machines. */
import { InputError, messageOf } from "../errors.js";
import { FieldError, type Rule } from "../protocol/fields.js";

export interface Failure {
  readonly message: string;
  readonly kind?: number;
  readonly rule?: string;
  readonly path?: string;
}

const BAD_INPUT = 1;
const LONGEST_MESSAGE = 2000;

export function failureOf(error: unknown): Failure {
  if (error instanceof FieldError) {
    return { message: error.problem, rule: error.rule, path: error.path };
  }
  return { message: messageOf(error), ...(error instanceof InputError && { kind: BAD_INPUT }) };
}

export function errorOf({ message, kind, rule, path = "" }: Failure): Error {
  if (rule) return new FieldError(rule as Rule, tamed(message), tamed(path));
  return kind === BAD_INPUT ? new InputError(tamed(message)) : new Error(tamed(message));
}

/** Another program's text must neither flood nor steer the terminal. */
function tamed(text: string): string {
  return text.slice(0, LONGEST_MESSAGE).replace(/[^\P{Cc}\n]/gu, "?");
}
