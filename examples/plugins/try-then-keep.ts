// A principal who tries each action on everybody for `trial` rounds, then keeps the one that paid most.
// She can fork, so the look-ahead agent can play her.
// Try: sextant stress freelancers --principal ./try-then-keep.ts
import type { PrincipalPlugin } from "sextant-sim";

const tryThenKeep: PrincipalPlugin = ({ types, principalActions, horizon, options }) => {
  const trial = Number(options.trial ?? 1000);
  const offerAll = (action: number) =>
    Array.from({ length: types }, () =>
      Array.from({ length: principalActions }, (_, x) => (x === action ? 1 : 0)),
    );

  // `earned` is all that she knows. It is replaced and never changed, so a fork can share it.
  const knowing = (earned: readonly number[]): ReturnType<PrincipalPlugin> => ({
    commit() {
      if (earned.length < principalActions) {
        const mechanism = offerAll(earned.length);
        return { blocks: [{ mechanism, rounds: trial, reading: { kind: "tallies" } }] };
      }
      const mechanism = offerAll(earned.indexOf(Math.max(...earned)));
      return { blocks: [{ mechanism, rounds: horizon ?? 1e12, reading: { kind: "nothing" } }] };
    },
    observe([seen]) {
      if (seen.kind !== "tallies") return;
      earned = [...earned, seen.tallies.reduce((sum, t) => sum + t.reward * t.count, 0)];
    },
    fork: () => knowing(earned),
  });
  return knowing([]);
};

export default tryThenKeep;
