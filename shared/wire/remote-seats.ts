/** Seats whose parties are services. The referee checks their replies as it does any others. */
import type { Mechanism } from "../game/scenario.js";
import type { AgentSeat, PrincipalSeat } from "../protocol/parties.js";
import { agentSetupToWire, agentSummaryFromWire, planFromWire, turnToWire } from "./agent-codec.js";
import { commitmentFromWire, vectorsToWire } from "./game-codec.js";
import type { Link } from "./link.js";
import {
  feedbackToWire,
  principalSetupToWire,
  principalSummaryFromWire,
} from "./principal-codec.js";

/** `options` go to a Python file, as JSON. */
export function remotePrincipal(link: Link, options?: string): PrincipalSeat {
  return {
    async introduce() {
      const { principal } = await link.greet();
      return { spec: principal?.spec ?? "", anytime: principal?.anytime ?? false };
    },
    async open(setup) {
      await link.ask({ openPrincipal: principalSetupToWire(setup), options }, "opened");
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

export function remoteAgent(link: Link, options?: string): Required<Omit<AgentSeat, "release">> {
  let shown: Mechanism = [];
  return {
    async open(setup) {
      await link.greet();
      const openAgent = agentSetupToWire(setup);
      const { discount, live } = await link.ask({ openAgent, options }, "agentTraits");
      return { discount: discount ?? undefined, live };
    },
    plan: async (turn) => planFromWire(await link.ask({ turn: turnToWire(turn) }, "plan")),
    async pick({ round, type, mechanism: menu, bestReport }, previous) {
      const mechanism = sameMenu(menu, shown) ? undefined : vectorsToWire(menu);
      shown = menu;
      const pickRow = { round, type, mechanism, bestReport, previous };
      return (await link.ask({ pickRow }, "choice")).index;
    },
    reply: async ({ principalAction, bestAction }) =>
      (await link.ask({ pickAction: { principalAction, bestAction } }, "choice")).index,
    close: async (played) =>
      agentSummaryFromWire(await link.ask({ closeAgent: {}, played }, "agentSummary")),
  };
}

function sameMenu(menu: Mechanism, other: Mechanism): boolean {
  const sameRows = (): boolean =>
    menu.every((row, report) => row.every((chance, x) => chance === other[report]?.[x]));
  return menu === other || sameRows();
}
