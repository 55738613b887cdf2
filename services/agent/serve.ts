import { checkAgentSummary, checkAgentTraits, checkPlan } from "../../shared/protocol/checks.js";
import { totalRounds } from "../../shared/protocol/commitments.js";
import type { Scenario } from "../../shared/game/scenario.js";
import type { Commitment } from "../../shared/protocol/messages.js";
import type { AgentSeat } from "../../shared/protocol/parties.js";
import { agentSetupFromWire, planToWire, turnFromWire } from "../../shared/wire/agent-codec.js";
import type { Service, Session } from "../../shared/wire/dispatcher.js";

/** Offers an agent to callers, in a fresh seat for each run. */
export function agentService(newSeat: () => AgentSeat): Service {
  return {
    async open({ openAgent }) {
      if (openAgent === null) return null;
      const setup = agentSetupFromWire(openAgent);
      const seat = newSeat();
      const agentTraits = checkAgentTraits(await seat.open(setup));
      return { session: agentSession(seat, setup.scenario), reply: { agentTraits } };
    },
  };
}

function agentSession(seat: AgentSeat, scenario: Scenario): Session {
  let commitment: Commitment | undefined;
  return {
    async answer(request) {
      if (request.closeAgent) return { agentSummary: checkAgentSummary(await seat.close()) };
      if (request.turn === null) return null;
      const turn = turnFromWire(request.turn, commitment);
      commitment = turn.commitment;
      const roundsLeft = totalRounds(commitment.blocks) - turn.offset;
      return { plan: planToWire(checkPlan(await seat.plan(turn), scenario, roundsLeft)) };
    },
  };
}
