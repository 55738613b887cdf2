/**
 * The messages of every round, straight to and from JSON. They come out as they would by json.ts,
 * whose general conversion would be most of a round's cost, and which takes whatever is left here.
 */
import { fromUint64, PROTOCOL_VERSION, type Reply, type RequestBody } from "../wire/envelope.js";
import { sextant } from "../wire/generated/sextant.js";

const { Block, Choice, Commitment, Forked } = sextant.v1;

/** By number. */
const READINGS = [
  "READING_UNSPECIFIED",
  "READING_REPORTS",
  "READING_FIRST_REWARD",
  "READING_TALLIES",
];

/** Undefined for a request of any other kind. */
export function frequentRequest(
  replyTo: string,
  sequence: number,
  body: RequestBody,
): string | undefined {
  const json = bodyToJson(body);
  if (json === undefined) return undefined;
  return `{"version":${PROTOCOL_VERSION},"replyTo":"${replyTo}","sequence":"${sequence}",${json}}`;
}

function bodyToJson({ commit, fork, pickRow, pickAction }: RequestBody): string | undefined {
  if (commit) return `"commit":${JSON.stringify(commitToJson(commit))}`;
  if (pickAction) return `"pickAction":${JSON.stringify(pickAction)}`;
  if (pickRow) {
    const previous = pickRow.previous && { ...pickRow.previous, count: "1" };
    return `"pickRow":${JSON.stringify({ ...pickRow, round: `${pickRow.round as number}`, previous })}`;
  }
  if (!fork) return undefined;
  return `"fork":${JSON.stringify({
    source: uint64(fork.source),
    copy: uint64(fork.copy),
    commits: some(fork.commits)?.map(commitToJson),
    release: some(fork.release)?.map((number) => uint64(number) ?? "0"),
  })}`;
}

// Canonical JSON leaves out what is 0 or empty.

function commitToJson({ feedback }: NonNullable<RequestBody["commit"]>): object {
  if (!feedback) return {};
  const observations = some(feedback.observations)?.map((seen) => ({
    reading: seen.reading ? (READINGS[seen.reading] ?? seen.reading) : undefined,
    occurred: some(seen.occurred),
    firstReward: seen.firstReward || undefined,
    tallies: some(seen.tallies)?.map((tally) => ({
      report: tally.report || undefined,
      principalAction: tally.principalAction || undefined,
      outcome: tally.outcome || undefined,
      reward: tally.reward || undefined,
      count: uint64(tally.count),
    })),
  }));
  return { feedback: { observations } };
}

function some<Item>(items: readonly Item[] | null | undefined): readonly Item[] | undefined {
  return items?.length ? items : undefined;
}

function uint64(value: RequestBody["sequence"]): string | undefined {
  const number = fromUint64((value ?? 0) as Reply["sequence"]);
  return number === 0 ? undefined : `${number}`;
}

/** Players give the same few answers again and again. Both limits are chosen, not tuned. */
const MOST_KNOWN = 256;
const LONGEST_KNOWN = 4096;

/** By what follows the sequence in their line. Their parts are shared, and never changed. */
const knownReplies = new Map<string, Reply>();

/** Undefined unless the line answers request `sequence`, with none but the usual fields and values. */
export function frequentReply(line: string, sequence: number): Reply | undefined {
  const head = `{"version":${PROTOCOL_VERSION},"sequence":"${sequence}",`;
  if (line.length > LONGEST_KNOWN || !line.startsWith(head)) return readReply(line, sequence);
  const rest = line.slice(head.length);
  const known = knownReplies.get(rest);
  if (known) return known;
  const reply = readReply(line, sequence);
  if (knownReplies.size === MOST_KNOWN) knownReplies.clear();
  if (reply) knownReplies.set(rest, reply);
  return reply;
}

/** It has only a body, since its version and sequence are checked here. */
function readReply(line: string, sequence: number): Reply | undefined {
  try {
    const json = fields(JSON.parse(line), "version", "sequence", "choice", "commitment", "forked");
    usual(json.version === PROTOCOL_VERSION && whole(json.sequence) === sequence);
    usual(Object.keys(json).length === 3);
    const reply = new sextant.v1.Reply();
    if (json.choice) reply.choice = choiceFrom(json.choice);
    else if (json.forked) reply.forked = forkedFrom(json.forked);
    else reply.commitment = commitmentFrom(json.commitment);
    return reply;
  } catch {
    return undefined;
  }
}

function choiceFrom(json: unknown): sextant.v1.Choice {
  return new Choice({ index: index(fields(json, "index").index ?? 0) });
}

function forkedFrom(json: unknown): sextant.v1.Forked {
  const { commitment, key } = fields(json, "commitment", "key");
  const forked = new Forked();
  forked.commitment = commitmentFrom(commitment);
  forked.key = text(key) ?? "";
  return forked;
}

function commitmentFrom(json: unknown): sextant.v1.Commitment {
  const { blocks, stage } = fields(json, "blocks", "stage");
  const commitment = new Commitment();
  commitment.blocks = list(blocks).map(blockFrom);
  commitment.stage = text(stage);
  return commitment;
}

function blockFrom(json: unknown): sextant.v1.Block {
  const given = fields(json, "mechanism", "rounds", "reading", "reports");
  const block = new Block();
  block.mechanism = list(given.mechanism) as sextant.v1.Vector[];
  for (const row of block.mechanism)
    usual(list(fields(row, "values").values).every(Number.isFinite));
  block.rounds = whole(given.rounds);
  const reading = READINGS.indexOf((given.reading ?? READINGS[0]) as string);
  usual(reading >= 0);
  block.reading = reading;
  if (given.reports !== undefined) block.reports = list(given.reports).map(index);
  return block;
}

/** Made once, since a stack trace costs more than the shortcut saves. */
const UNUSUAL = new Error("The reply is left to the general conversion.");

function usual(holds: boolean): asserts holds {
  if (!holds) throw UNUSUAL;
}

function fields(json: unknown, ...known: string[]): Record<string, unknown> {
  usual(typeof json === "object" && json !== null && !Array.isArray(json));
  for (const key in json) usual(known.includes(key));
  return json as Record<string, unknown>;
}

function list(json: unknown): unknown[] {
  usual(Array.isArray(json));
  return json;
}

function whole(json: unknown): number {
  const number = typeof json === "string" && /^\d+$/.test(json) ? Number(json) : json;
  usual(Number.isSafeInteger(number) && (number as number) >= 0);
  return Math.abs(number as number);
}

function index(json: unknown): number {
  const number = whole(json);
  usual(number < 2 ** 32);
  return number;
}

function text(json: unknown): string | null {
  if (json === undefined || json === null) return null;
  usual(typeof json === "string" && !/\p{Surrogate}/u.test(json));
  return json;
}
