/** What a run is when the user says nothing, on the command line and in code alike. */
export const RUN_DEFAULTS = {
  scenario: "freelancers",
  principal: "practical",
  agent: "lookahead:gamma=0.9",
  rounds: 1e6,
  seed: 1,
} as const;
