import { describe, errorAt, lineAt } from "../../input/place.js";

/** Quoted text (whose closing quote may be missing), a brace, or a word. Commas only separate. */
const TOKEN = /"([^"\\]*(?:\\[^][^"\\]*)*)("?)|[{}]|[^\s{}",]+/g;

/** The tokens of an .nfg file, read one at a time. `field` says what is being read, for errors. */
export class Tokens {
  private readonly matches: Iterator<RegExpExecArray, undefined>;
  private next: RegExpExecArray | undefined;
  private lastOffset = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {
    this.matches = source.matchAll(TOKEN);
    this.next = this.matches.next().value;
  }

  get ended(): boolean {
    return this.next === undefined;
  }

  get atText(): boolean {
    return this.next?.[1] !== undefined;
  }

  /** Takes the brace if it comes next. */
  skip(brace: "{" | "}"): boolean {
    const found = this.next?.[0] === brace;
    if (found) this.take("", brace, found);
    return found;
  }

  brace(field: string, brace: "{" | "}"): void {
    this.take(field, `"${brace}"`, this.next?.[0] === brace);
  }

  word(field: string, wanted: string): string {
    return this.take(field, wanted, !/^[{}"]/.test(this.next?.[0] ?? ""))[0];
  }

  text(field: string, wanted: string): string {
    const [, text, closingQuote] = this.take(field, wanted, this.atText);
    if (closingQuote === "")
      this.fail(field, 'this quote is never closed. Write a quote in a name as \\".');
    return text.replace(/\\(["\\])/g, "$1");
  }

  /** Points at the token taken last. */
  fail(field: string, problem: string): never {
    throw errorAt(this.file, lineAt(this.source, this.lastOffset), [field], problem);
  }

  private take(field: string, wanted: string, fits: boolean): RegExpExecArray {
    const token = this.next;
    if (token === undefined) this.fail(field, `expected ${wanted}, but the file ends here.`);
    this.lastOffset = token.index;
    if (!fits) this.fail(field, `expected ${wanted}, but found ${describe(token[1] ?? token[0])}.`);
    this.next = this.matches.next().value;
    return token;
  }
}
