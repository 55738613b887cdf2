/** The largest inputs that Sextant takes. Each is checked before anything of that size is built. */
export const LIMITS = {
  types: 32,
  principalActions: 512,
  rounds: 1e12,
  traceRounds: 1e6,
} as const;
