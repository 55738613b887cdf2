import { analyseGame } from "../../shared/game/game.js";
import type { Agent, AgentSeat } from "../../shared/protocol/parties.js";
import type { AgentFactory, PrincipalFactory } from "../../shared/strategy/strategy.js";

/** Turns an announced spec into a principal that this process can build, or throws why not. */
export type PrincipalFinder = (spec: string) => PrincipalFactory;

/** Seats an agent in this process, for one run. */
export function seatAgent(create: AgentFactory, findPrincipal: PrincipalFinder): AgentSeat {
  let agent: Agent;
  return {
    open(setup) {
      agent = create({
        ...setup,
        game: analyseGame(setup.scenario),
        buildPrincipal: () => findPrincipal(setup.principal.spec).create(setup.principal.setup),
      });
      return { discount: agent.discount };
    },
    plan: (turn) => agent.plan(turn),
    close: () => agent.summary?.() ?? {},
  };
}
