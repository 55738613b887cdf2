/** YAML's syntax tree, built within the limits, and the way from a path to its place in the text. */
import { Composer, isAlias, isMap, isNode, isScalar, isSeq, Lexer, Parser } from "yaml";
import type { CST, Document, ErrorCode } from "yaml";
import { formatCount, LIMITS } from "../limits.js";
import { errorAt, lineAt, TOO_DEEP, type Path } from "./place.js";

type Refuse = (offset: number, problem: string) => never;

/** A count of these is close enough to the number of values, and needs no parsing. */
const STARTS_OF_VALUES = /\n(?: *- )?|- |[,[{]/g;

const FIXES: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_INDENT: "Check the indentation, and that every bracket above is closed.",
  BAD_SCALAR_START: "Put the value in quotes.",
  BAD_DQ_ESCAPE: "Use single quotes around text that holds a backslash.",
  BLOCK_AS_IMPLICIT_KEY: "Check the indentation, and put quotes around text that holds a colon.",
  MULTILINE_IMPLICIT_KEY: "Write key: value, with a space after the colon.",
  MISSING_CHAR: "Look for a missing comma, colon, bracket or quote here or just above.",
};

/** Every scalar stays text, so that a name such as 1.10 or no is kept as it was written. */
export function parseYamlTree(text: string, file: string): Document.Parsed {
  const refuse: Refuse = (offset, problem) => {
    throw errorAt(file, lineAt(text, Math.min(offset, text.trimEnd().length)), [], problem);
  };
  checkLength(text, refuse);
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, resolveKnownTags: false });
  const documents = [...composer.compose(checkedTokens(text, refuse), true, text.length)];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) refuse(error.pos[0], `${error.message}. ${FIXES[error.code] ?? ""}`.trim());

  const [first, second] = documents.filter(({ contents }) => !isBlank(contents));
  if (second) refuse(second.range[0], "a second document starts here. Keep one in each file.");
  return first ?? documents[0];
}

export function isBlank(node: unknown): boolean {
  return node === null || (isScalar(node) && node.type === "PLAIN" && node.source === "");
}

function checkLength(text: string, refuse: Refuse): void {
  let starts = 0;
  for (const { index } of text.matchAll(STARTS_OF_VALUES)) {
    if (++starts <= LIMITS.yamlValues) continue;
    const limit = `the limit of ${formatCount(LIMITS.yamlValues)} values or lines`;
    refuse(index, `this is not strictly valid JSON, so it cannot go past ${limit}.`);
  }
}

function* checkedTokens(text: string, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    // Between brackets, YAML would take such a comment for part of the next name.
    if (/^\/[/*]/.test(lexeme)) refuse(parser.offset, "start a comment with #, not with // or /*.");
    if (lexeme.startsWith("```")) refuse(parser.offset, "remove the ``` lines around the text.");
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar in hand.
    if (parser.stack.length > LIMITS.nesting + 2) refuse(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

/** Where the path's last key or entry starts, or the nearest one above it that exists. */
export function yamlOffset(tree: Document.Parsed, path: Path): number {
  let node: unknown = tree.contents;
  let offset = tree.contents?.range[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(tree);
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && key.source === step)
      : undefined;
    const start = isSeq(node) && typeof step === "number" ? node.items[step] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}
