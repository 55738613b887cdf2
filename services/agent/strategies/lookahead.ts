import { numberOption } from "../../../shared/strategy/options.js";
import type { AgentStrategy } from "../../../shared/strategy/strategy.js";

const options = { gamma: numberOption("His discount factor", 0.9, { min: 0, below: 1 }) };

export const lookahead: AgentStrategy<typeof options> = {
  name: "lookahead",
  description: "Maximises his discounted reward against a copy of the announced principal",
  options,
  create() {
    throw new Error("not built yet");
  },
};
