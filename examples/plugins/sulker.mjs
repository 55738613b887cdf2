// An agent who thinks round by round. After a round that paid less than `floor`, he reports at random.
// Try: sextant run freelancers --agent ./sulker.mjs:floor=1 --rounds 1e4
export default function sulker({ scenario, options: { floor = 0 }, random }) {
  let sulking = false;
  return {
    report: ({ bestReport }) =>
      sulking ? Math.floor(random() * scenario.types.length) : bestReport,
    learn({ reward }) {
      sulking = reward < floor;
    },
  };
}
