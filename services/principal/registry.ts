import {
  lookUp,
  type PrincipalFactory,
  type PrincipalStrategy,
} from "../../shared/strategy/strategy.js";
import { oracle } from "./baselines/oracle.js";
import { pooling } from "./baselines/pooling.js";
import { uniform } from "./baselines/uniform.js";
import { paperAnytime } from "./learners/paper-anytime.js";
import { paper } from "./learners/paper.js";
import { practical } from "./learners/practical.js";

export const PRINCIPALS: readonly PrincipalStrategy[] = [
  practical,
  paper,
  paperAnytime,
  pooling,
  uniform,
  oracle,
];

export function builtInPrincipal(spec: string): PrincipalFactory {
  const { strategy, options } = lookUp("principal", PRINCIPALS, spec);
  return {
    spec,
    anytime: strategy.anytime ?? false,
    create: (setup) => strategy.create(setup, options),
  };
}
