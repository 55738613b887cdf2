/** The look-ahead against brute force, and what he does and costs against the built-in learners. */
import { play } from "../support/runs.js";
import { lookaheadSpeedUp } from "./lookahead-speed-up.js";
import { median, show } from "./measure.js";

const { horizon, bruteForce, programme, difference, ratio } = await lookaheadSpeedUp();
show("The dynamic programme against brute-force expectimax", [
  ["horizon", "brute force, s", "programme, ms", "ratio", "values differ by"],
  [
    horizon,
    bruteForce.toFixed(2),
    (1000 * programme).toFixed(3),
    Math.round(ratio),
    difference.toExponential(0),
  ],
]);

const SCENARIOS = [1, 2, 3, 4, 5].map((seed) => `random:types=3,actions=4,seed=${seed}`);
const CELLS = [
  ["practical", 0.9],
  ["practical", 0.99],
  ["practical", 0.999],
  ["practical:delay=0", 0.9],
  ["paper", 0.9],
  ["paper", 0.99],
  ["paper", 0.999],
  ["paper:delay=0", 0.9],
];

const rows = [];
for (const [principal, gamma] of CELLS) {
  const results = [];
  for (const scenario of SCENARIOS) {
    results.push(await play({ scenario, principal, agent: `lookahead:gamma=${gamma}` }));
  }
  const middle = (pick) => median(results.map(pick));
  rows.push([
    principal,
    gamma,
    middle(({ deviations }) => deviations.rounds),
    Math.max(...results.map(({ deviations }) => deviations.beyondBound)),
    middle(({ optimality }) => optimality.approximateRounds),
    Math.round(middle(({ regret }) => regret)),
    middle(({ timing }) => timing.seconds).toFixed(2),
  ]);
}
show("Medians of 5 random scenarios with 3 types and 4 actions, at 1e6 rounds", [
  [
    "principal",
    "gamma",
    "deviations",
    "most beyond bound",
    "approximate rounds",
    "her regret",
    "seconds",
  ],
  ...rows,
]);
