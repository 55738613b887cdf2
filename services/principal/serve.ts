import {
  checkCommitment,
  checkPrincipalSummary,
  outlineOf,
  type Outline,
} from "../../shared/protocol/checks.js";
import { optionalField, text } from "../../shared/protocol/fields.js";
import type { Principal } from "../../shared/protocol/parties.js";
import type { Service, Session } from "../../shared/wire/dispatcher.js";
import { fromUint64, type ReplyBody } from "../../shared/wire/envelope.js";
import { commitmentToWire } from "../../shared/wire/game-codec.js";
import type { sextant } from "../../shared/wire/generated/sextant.js";
import {
  feedbackFromWire,
  principalSetupFromWire,
  principalSummaryToWire,
} from "../../shared/wire/principal-codec.js";
import type { SeatedPrincipalFactory } from "./seat.js";

/** Offers a principal to callers: a fresh one for each run, and copies of her on request. */
export function principalService(factory: SeatedPrincipalFactory): Service {
  const traits = { spec: factory.spec, anytime: factory.anytime };
  if (factory.openService) return { principal: traits, open: factory.openService };
  return {
    principal: traits,
    open({ openPrincipal }) {
      if (openPrincipal === null) return null;
      const setup = principalSetupFromWire(openPrincipal);
      const outline = outlineOf(setup);
      const principal = factory.create(setup);
      const abilities = { forks: principal.fork !== undefined, keys: principal.key !== undefined };
      const session = { answer: answerAs(principal, outline) };
      return { session, reply: { opened: {}, abilities } };
    },
  };
}

function answerAs(principal: Principal, outline: Outline): Session["answer"] {
  const copies = new Map([[0, principal]]);
  return ({ commit, fork, closePrincipal }) => {
    if (commit) return { commitment: commitmentOf(informed(principal, commit), outline) };
    if (fork) return answerFork(fork, copies, outline);
    if (closePrincipal === null) return null;
    const rounds = fromUint64(closePrincipal.rounds);
    const summary = informed(principal, closePrincipal).summary?.(rounds) ?? {};
    return { principalSummary: principalSummaryToWire(checkPrincipalSummary(summary, outline)) };
  };
}

function answerFork(
  fork: sextant.v1.Fork,
  copies: Map<number, Principal>,
  outline: Outline,
): ReplyBody | null {
  const copy = copies.get(fromUint64(fork.source))?.fork?.();
  const last = fork.commits.at(-1);
  if (copy === undefined || last === undefined) return null;
  for (const commit of fork.commits.slice(0, -1)) informed(copy, commit).commit();
  const given: unknown = informed(copy, last).key?.();
  const key = Number.isFinite(given) ? String(given) : (given as string | undefined);
  optionalField({ "key()": key }, "key()", text);
  const commitment = commitmentOf(copy, outline);
  copies.set(fromUint64(fork.copy), copy);
  for (const number of fork.release) copies.delete(fromUint64(number));
  return { forked: { commitment, key } };
}

function informed(principal: Principal, request: Pick<sextant.v1.Commit, "feedback">): Principal {
  const feedback = feedbackFromWire(request.feedback);
  if (feedback !== null) principal.observe(feedback);
  return principal;
}

function commitmentOf(principal: Principal, outline: Outline): ReturnType<typeof commitmentToWire> {
  return commitmentToWire(checkCommitment(principal.commit(), outline));
}
