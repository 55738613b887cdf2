import type { PrincipalStrategy } from "../../../shared/strategy/strategy.js";
import { DELAY_OPTIONS } from "../learners/options.js";

export const pooling: PrincipalStrategy<typeof DELAY_OPTIONS> = {
  name: "pooling",
  description: "Learns the best single row for everybody, as a delayed bandit",
  options: DELAY_OPTIONS,
  create() {
    throw new Error("not built yet");
  },
};
