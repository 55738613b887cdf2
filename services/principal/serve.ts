import type { Scenario } from "../../shared/game/scenario.js";
import { LIMITS } from "../../shared/limits.js";
import { times } from "../../shared/math/vector.js";
import { checkCommitment, checkPrincipalSummary } from "../../shared/protocol/checks.js";
import type { PrincipalSetup } from "../../shared/protocol/messages.js";
import type { PrincipalSeat } from "../../shared/protocol/parties.js";
import type { PrincipalFactory } from "../../shared/strategy/strategy.js";
import type { Service, Session } from "../../shared/wire/dispatcher.js";
import { fromUint64 } from "../../shared/wire/envelope.js";
import { commitmentToWire } from "../../shared/wire/game-codec.js";
import {
  feedbackFromWire,
  principalSetupFromWire,
  principalSummaryToWire,
} from "../../shared/wire/principal-codec.js";
import { seatPrincipal } from "./seat.js";

/** Offers a principal to callers, in a fresh seat for each run. */
export function principalService(factory: PrincipalFactory): Service {
  return {
    principal: { spec: factory.spec, anytime: factory.anytime },
    async open({ openPrincipal }) {
      if (openPrincipal === null) return null;
      const setup = principalSetupFromWire(openPrincipal);
      const outline = outlineOf(setup);
      const seat = seatPrincipal(factory);
      await seat.open(setup);
      return { session: principalSession(seat, outline), reply: { opened: {} } };
    },
  };
}

function principalSession(seat: PrincipalSeat, outline: Scenario): Session {
  return {
    async answer({ commit, closePrincipal }) {
      if (commit) {
        const commitment = await seat.commit(feedbackFromWire(commit.feedback));
        return { commitment: commitmentToWire(checkCommitment(commitment, outline)) };
      }
      if (closePrincipal === null) return null;
      const { feedback, rounds } = closePrincipal;
      const summary = await seat.close(feedbackFromWire(feedback), fromUint64(rounds));
      return { principalSummary: principalSummaryToWire(checkPrincipalSummary(summary, outline)) };
    },
  };
}

/** She never sees the scenario, and the checks of her messages need only its sizes. */
function outlineOf({ types, principalActions }: PrincipalSetup): Scenario {
  if (types > LIMITS.types || principalActions > LIMITS.principalActions) {
    throw new Error(`${types} types and ${principalActions} actions are past the limits`);
  }
  return {
    types: times(types, String),
    principalActions: times(principalActions, String),
    prior: [],
    agentActions: [],
    outcomes: [],
    outcomeProbabilities: [],
    principalRewards: [],
    agentRewards: [],
  };
}
