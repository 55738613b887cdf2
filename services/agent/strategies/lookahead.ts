import { numberOption } from "../../../shared/strategy/options.js";
import type { AgentStrategy } from "../../../shared/strategy/strategy.js";
import { LookaheadAgent } from "../lookahead/lookahead-agent.js";

const options = {
  gamma: numberOption("His discount factor", 0.9, { min: 0, below: 1 }),
  tolerance: numberOption(
    "The least gain that he deviates for, as a share of his reward range",
    1e-9,
    { min: 0, max: 1 },
  ),
  budget: numberOption("The most nodes that he searches in a run", 4e6, {
    min: 0,
    max: 1e9,
    whole: true,
  }),
};

/**
 * The paper's strategic agent. He is optimal within the tolerance where his budget reaches, and
 * approximate elsewhere; his summary says how much of each. He copies her by fork or by replay.
 */
export const lookahead: AgentStrategy<typeof options> = {
  name: "lookahead",
  description: "Maximises his discounted reward against a copy of the announced principal",
  options,
  create: (context, settings) => new LookaheadAgent(context, settings),
};
