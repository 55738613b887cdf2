/** Seats whose parties are services. The referee checks their replies as it does any others. */
import type { AgentSeat, PrincipalSeat } from "../protocol/parties.js";
import { agentSetupToWire, agentSummaryFromWire, planFromWire, turnToWire } from "./agent-codec.js";
import { commitmentFromWire } from "./game-codec.js";
import type { Link } from "./link.js";
import {
  feedbackToWire,
  principalSetupToWire,
  principalSummaryFromWire,
} from "./principal-codec.js";

export function remotePrincipal(link: Link): PrincipalSeat {
  return {
    async introduce() {
      const { principal } = await link.greet();
      return { spec: principal?.spec ?? "", anytime: principal?.anytime ?? false };
    },
    async open(setup) {
      await link.ask({ openPrincipal: principalSetupToWire(setup) }, "opened");
    },
    async commit(feedback) {
      const commit = { feedback: feedbackToWire(feedback) };
      return commitmentFromWire(await link.ask({ commit }, "commitment"));
    },
    async close(feedback, rounds) {
      const closePrincipal = { feedback: feedbackToWire(feedback), rounds };
      return principalSummaryFromWire(await link.ask({ closePrincipal }, "principalSummary"));
    },
  };
}

export function remoteAgent(link: Link): AgentSeat {
  return {
    async open(setup) {
      await link.greet();
      const { discount } = await link.ask({ openAgent: agentSetupToWire(setup) }, "agentTraits");
      return { discount: discount ?? undefined };
    },
    plan: async (turn) => planFromWire(await link.ask({ turn: turnToWire(turn) }, "plan")),
    close: async () => agentSummaryFromWire(await link.ask({ closeAgent: {} }, "agentSummary")),
  };
}
