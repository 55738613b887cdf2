import type { PrincipalStrategy } from "../../../shared/strategy/strategy.js";
import { ScriptedPrincipal } from "../scripted-principal.js";
import { assembleLearner, learnerOptions, type LearnerOptions } from "./options.js";
import { learnToHorizon } from "./two-stages.js";

export const paperAnytime: PrincipalStrategy<LearnerOptions> = {
  name: "paper-anytime",
  description: "The paper's learner in doubling episodes, never told the horizon",
  anytime: true,
  options: learnerOptions("sector", "linucb"),
  create: (setup, options) =>
    new ScriptedPrincipal(learnToHorizon(assembleLearner(setup, options))),
};
