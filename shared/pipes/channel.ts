import { messageOf } from "../errors.js";
import { printable } from "../text/printable.js";
import { fromUint64, type Reply, type RequestBody } from "../wire/envelope.js";
import { sextant } from "../wire/generated/sextant.js";
import { INBOX_PREFIX, REPLY_PREFIX } from "../wire/keys.js";
import type { Channel } from "../wire/link.js";
import { ServiceError } from "../wire/service-error.js";
import { replyFromJson, requestToJson } from "./json.js";
import { PipeError, type Pipes } from "./lines.js";
import { frequentReply, frequentRequest } from "./shortcut.js";

const QUOTED_CHARACTERS = 120;

let runs = 0;

/** One run's requests over pipes, which any number of runs may share. It costs nothing to make. */
export class PipeChannel implements Channel {
  readonly replyTo = `${REPLY_PREFIX}${++runs}`;

  constructor(
    private readonly pipes: Pipes,
    readonly party: string,
  ) {}

  async exchange(request: Buffer): Promise<Uint8Array> {
    const { line, sequence } = requestToJson(request);
    return this.ask(line, (answer) => this.bytesOf(answer, sequence));
  }

  shortcut(sequence: number, body: RequestBody): Promise<Reply | Uint8Array> | undefined {
    const line = frequentRequest(this.replyTo, sequence, body);
    if (line === undefined) return undefined;
    return this.ask(
      line,
      (answer) => frequentReply(answer, sequence) ?? this.bytesOf(answer, sequence),
    );
  }

  abandon(request: Buffer): Promise<void> {
    return Promise.resolve(this.pipes.tell(requestToJson(request).line));
  }

  private async ask<Answer>(line: string, decode: (answer: string) => Answer): Promise<Answer> {
    try {
      return decode(await this.pipes.ask(line));
    } catch (error) {
      if (!(error instanceof PipeError)) throw error;
      this.pipes.close(error);
      throw new ServiceError(error.fault, this.party, error.message);
    }
  }

  private bytesOf(line: string, sequence: number): Uint8Array {
    const reply = read(line);
    // The link reports it. But replies are matched by their order, so other runs are lost too.
    if (fromUint64(reply.sequence ?? 0) !== sequence) {
      this.pipes.close(new PipeError("garbled", "answered a request out of turn."));
    }
    // Pipes have one instance, which need not name an inbox.
    if (reply.welcome) reply.welcome.inbox = INBOX_PREFIX;
    return sextant.v1.Reply.encode(reply).finish();
  }
}

function read(line: string): sextant.v1.Reply.$Properties {
  const quoted = (text: string): string => printable(text.trim().slice(0, QUOTED_CHARACTERS));
  let reply;
  try {
    reply = replyFromJson(line);
  } catch (error) {
    throw new PipeError("garbled", `sent a reply that cannot be read: ${quoted(messageOf(error))}`);
  }
  if (reply) return reply;
  throw new PipeError(
    "garbled",
    `printed a line that is not a Reply with a version: ${quoted(line)}\n` +
      "Its standard output is for replies alone. Print to standard error instead.",
  );
}
