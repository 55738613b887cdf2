/** LinUCB straight from its formulas, over every vertex of the feasible set: the reference. */
import { determinant, inverse, LuDecomposition, Matrix } from "ml-matrix";
import { planByLinUcb } from "../../../../../services/principal/planners/linucb/plan-by-linucb.js";
import { createRandom } from "../../../../../shared/math/random.js";
import { distance, dot, times } from "../../../../../shared/math/vector.js";
import { drive, settingsFor } from "../../../../support/drive.js";

function* subsets(items, size, from = 0) {
  if (size === 0) return yield [];
  for (let first = from; first + size <= items.length; first++) {
    for (const rest of subsets(items, size - 1, first + 1)) yield [items[first], ...rest];
  }
}

/** Solves every choice of binding constraints, and keeps the feasible solutions. */
function allVertices(directions, margin) {
  const [labels, actions] = [directions.length, directions[0].length];
  const constraint = (entry, least) => ({
    row: times(labels, (label) => times(actions, (action) => entry(label, action))).flat(),
    least,
  });
  const sums = times(labels, (own) => constraint((label) => +(label === own), 1));
  const signs = times(labels * actions, (cell) =>
    constraint((l, a) => +(l * actions + a === cell), 0),
  );
  const incentives = directions.flatMap((direction, own) =>
    times(labels, (other) =>
      constraint((label, a) => direction[a] * (+(label === own) - +(label === other)), margin),
    ).toSpliced(own, 1),
  );
  const inequalities = [...signs, ...incentives];
  const vertices = [];
  for (const binding of subsets(inequalities, labels * (actions - 1))) {
    const system = [...sums, ...binding];
    const lu = new LuDecomposition(system.map(({ row }) => row));
    if (Math.abs(lu.determinant) < 1e-10) continue;
    const point = lu.solve(Matrix.columnVector(system.map(({ least }) => least))).to1DArray();
    if (inequalities.some(({ row, least }) => dot(row, point) < least - 1e-10)) continue;
    if (vertices.every((known) => distance(known, point) > 1e-9)) vertices.push(point);
  }
  return vertices;
}

/**
 * Plays the planner with the true directions. For each block it gives how far the upper bound of
 * her menu fell short of the highest over all vertices, as a share of her range of rewards.
 */
export function shortfalls(game, { blocks, confidence, pooled = false }) {
  const { profiles, scenario } = game;
  const actions = scenario.principalActions.length;
  const directions = pooled ? [] : profiles.map((profile) => profile.direction);
  const errorBound = 1e-6;
  const vertices = pooled
    ? Matrix.eye(actions).to2DArray()
    : allVertices(directions, (Math.SQRT2 + 1) * errorBound);
  const design = Matrix.eye(vertices[0].length);
  const response = Matrix.zeros(design.rows, 1);
  const random = createRandom(1, "rewards");
  const gaps = [];

  const answer = ({ mechanism }) => {
    const played = pooled ? mechanism[0] : mechanism.flat();
    const inverted = inverse(design);
    const estimate = inverted.mmul(response).to1DArray();
    const logRatio = Math.log(determinant(design)) + 20 * Math.log(blocks);
    const radius = confidence * (4 * Math.sqrt(logRatio) + Math.sqrt(actions));
    const rows = inverted.to2DArray();
    const variance = (menu) =>
      dot(
        menu,
        rows.map((row) => dot(row, menu)),
      );
    const bound = (menu) => dot(menu, estimate) + radius * Math.sqrt(variance(menu));
    gaps.push((Math.max(...vertices.map(bound)) - bound(played)) / 2);

    const values = profiles.map((profile, type) => dot(mechanism[type], profile.principalValues));
    const reward = +(random() < dot(scenario.prior, values));
    const column = Matrix.columnVector(played);
    design.add(column.mmul(column.transpose()));
    response.add(Matrix.mul(column, 2 * reward - 1));
    return { kind: "firstReward", reward };
  };
  const settings = settingsFor(profiles.length, actions, { confidence, delay: 0 });
  drive(planByLinUcb(settings, { directions, errorBound }, blocks), answer);
  return gaps;
}
