// An agent who plans whole blocks, so that a billion rounds cost little more than a million.
// For the first `share` of the run every type chooses rows as the first type would; then he is honest.
// Try: sextant run freelancers --agent ./bluffer.ts:share=0.2 --rounds 1e9
import type { AgentPlugin } from "sextant-sim";

type Vector = readonly number[];

/** Certainty of the row that is worth most to someone with these values for her actions. */
function favourite(mechanism: readonly Vector[], values: Vector): Vector {
  const worth = mechanism.map((row) => row.reduce((sum, chance, x) => sum + chance * values[x], 0));
  const best = worth.indexOf(Math.max(...worth));
  return worth.map((_, report) => (report === best ? 1 : 0));
}

const bluffer: AgentPlugin = ({ values, horizon, options }) => ({
  // Each plan covers the whole commitment, so he is never asked in the middle of one.
  plan({ round, commitment }) {
    const bluffing = round < Number(options.share ?? 0.1) * horizon;
    const spans = commitment.blocks.map(({ mechanism, rounds }) => ({
      rounds,
      reports: values.map((own) => favourite(mechanism, bluffing ? values[0] : own)),
    }));
    return { spans };
  },
});

export default bluffer;
