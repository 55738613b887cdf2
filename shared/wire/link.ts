import { InputError } from "../errors.js";
import {
  decodeReply,
  encodeRequest,
  fromUint64,
  LAST_REPLIES,
  PROTOCOL_VERSION,
  type Reply,
  type ReplyBody,
  type ReplyKind,
  type RequestBody,
} from "./envelope.js";
import { errorOf } from "./failure.js";
import { INBOX_PREFIX } from "./keys.js";
import { ServiceError } from "./service-error.js";

/** Carries one run's bytes to a service and back. */
export interface Channel {
  /** Starts each message about the service: `The agent "myopic"`. */
  readonly party: string;
  readonly replyTo: string;
  /** Without an inbox, any instance may answer. It fails with a `ServiceError`. */
  exchange(request: Buffer, inbox?: string): Promise<Uint8Array>;
  /**
   * An exchange without the bytes, or undefined for a request that has none. It gives the body of
   * the reply that is due, or the bytes of any other.
   */
  shortcut?(sequence: number, body: RequestBody): Promise<Reply | Uint8Array> | undefined;
  /** Clears up after an unfinished run, and tells its instance if it can. It never fails. */
  abandon(request: Buffer, inbox?: string): Promise<void>;
}

/** The caller's end of one run with one service. It sees that each reply answers its request. */
export class Link {
  private sequence = 0;
  private inbox: string | undefined;
  private unfinished = false;

  constructor(private readonly channel: Channel) {}

  /** Finds the instance that will keep the run. */
  async greet(): Promise<NonNullable<Reply["welcome"]>> {
    const welcome = await this.ask({ hello: {} }, "welcome");
    if (!welcome.inbox.startsWith(INBOX_PREFIX)) {
      throw this.garbled(`named an inbox that does not start with "${INBOX_PREFIX}"`);
    }
    this.inbox = welcome.inbox;
    return welcome;
  }

  async ask<Kind extends ReplyKind>(
    body: RequestBody,
    kind: Kind,
  ): Promise<NonNullable<Reply[Kind]>> {
    try {
      return this.expect(await this.send(body), kind);
    } catch (cause) {
      // The referee names the party in every other kind of error.
      if (!(cause instanceof InputError)) throw cause;
      throw new InputError(`${this.channel.party} refused the run: ${cause.message}`, { cause });
    }
  }

  /** For a request that has several right answers. A failure is thrown as the error that it was. */
  async send(body: RequestBody): Promise<Reply> {
    const { channel } = this;
    const sequence = ++this.sequence;
    this.unfinished = true;
    const answer = await (channel.shortcut?.(sequence, body) ??
      channel.exchange(encodeRequest(channel.replyTo, sequence, body), this.inbox));
    return answer instanceof Uint8Array ? this.receive(answer) : answer;
  }

  /** Asks on behalf of another caller, who will name the party in any error. */
  async passOn(body: RequestBody, kind: ReplyKind): Promise<ReplyBody> {
    const reply = await this.send(body);
    return { [kind]: this.expect(reply, kind), abilities: reply.abilities };
  }

  expect<Kind extends ReplyKind>(reply: Reply, kind: Kind): NonNullable<Reply[Kind]> {
    const body = reply[kind];
    if (body) return body;
    const field = (name = "nothing"): string => name.replace(/[A-Z]/g, "_$&").toLowerCase();
    throw this.garbled(`answered with ${field(reply.body)} where ${field(kind)} was due`);
  }

  /** To be called however the run ended. */
  async close(): Promise<void> {
    if (!this.unfinished) return;
    this.unfinished = false;
    const request = encodeRequest(this.channel.replyTo, ++this.sequence, { abandon: {} });
    await this.channel.abandon(request, this.inbox);
  }

  private receive(bytes: Uint8Array): Reply {
    const reply = this.read(bytes);
    if (LAST_REPLIES.some((kind) => reply[kind] !== null)) this.unfinished = false;
    if (reply.failure) throw errorOf(reply.failure);
    return reply;
  }

  private read(bytes: Uint8Array): Reply {
    const reply = decodeReply(bytes);
    if (reply === null) throw this.garbled("sent bytes that are not a Reply with a version");
    if (reply.version !== PROTOCOL_VERSION) {
      const problem = `speaks protocol version ${reply.version}, not ${PROTOCOL_VERSION}.`;
      throw new ServiceError("version", this.channel.party, problem);
    }
    const answered = fromUint64(reply.sequence);
    if (answered === this.sequence) return reply;
    throw this.garbled(`answered request ${this.sequence} with the sequence number ${answered}`);
  }

  private garbled(problem: string): ServiceError {
    return new ServiceError("garbled", this.channel.party, `${problem}.`);
  }
}
