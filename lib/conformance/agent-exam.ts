import { builtInPrincipal } from "../../services/principal/registry.js";
import { seatPrincipal } from "../../services/principal/seat.js";
import type { AgentSeat } from "../../shared/protocol/parties.js";
import { counted } from "../../shared/text/numbers.js";
import { remoteAgent } from "../../shared/wire/remote-seats.js";
import { AGENT_RULES } from "./rules.js";
import { withLink } from "./subject.js";
import type { Exam } from "./exam.js";
import { Transcript } from "./trials.js";

export const AGENT_EXAM: Exam = {
  role: "agent",
  rules: AGENT_RULES,
  checks: [],

  play: (subject, pairing) =>
    withLink(subject, (link) => {
      const transcript = new Transcript(pairing);
      const seat = remoteAgent(link, subject.options);
      const agent: AgentSeat = {
        ...seat,
        plan: (turn) => transcript.note(() => seat.plan(turn)),
        pick: (situation, previous) => transcript.note(() => seat.pick(situation, previous)),
        reply: (situation) => transcript.note(() => seat.reply(situation)),
      };
      const principal = seatPrincipal(builtInPrincipal(pairing.principal));
      return transcript.play({ principal, agent });
    }),

  judge({ deviations: { beyondBound } }) {
    if (!beyondBound) return undefined;
    const problem = `In ${counted(beyondBound, "round")} he gave up more than he could ever win back.`;
    return { rule: "respects-his-discount-factor", problem };
  },
};
