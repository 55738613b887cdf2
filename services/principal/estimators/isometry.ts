import { randomNormal } from "d3-random";
import { Matrix, QrDecomposition } from "ml-matrix";
import type { Random } from "../../../shared/math/random.js";
import { filled, scale, times, type Vector } from "../../../shared/math/vector.js";

/** An orthonormal basis of the zero-sum vectors over her actions: the paper's φ₀, row by row. */
export type Isometry = readonly Vector[];

/** Uniform over all such bases, so that the types' angles are generic with probability one. */
export function randomIsometry(principalActions: number, random: Random): Isometry {
  const gaussian = randomNormal.source(random)();
  const columns = times(principalActions, () =>
    times(principalActions, (column) => (column === 0 ? 1 : gaussian())),
  );
  const { orthogonalMatrix, upperTriangularMatrix } = new QrDecomposition(new Matrix(columns));
  // The first column is along the all-one vector. Fixing the signs by R's diagonal makes the rest uniform.
  return times(principalActions - 1, (axis) =>
    scale(
      orthogonalMatrix.getColumn(axis + 1),
      Math.sign(upperTriangularMatrix.get(axis + 1, axis + 1)),
    ),
  );
}

/** The zero-sum vector over her actions that has these coordinates. */
export function fromCoordinates(isometry: Isometry, coordinates: Vector): number[] {
  const vector = filled(isometry[0].length, 0);
  coordinates.forEach((coordinate, axis) => {
    if (coordinate === 0) return;
    for (let i = 0; i < vector.length; i++) vector[i] += coordinate * isometry[axis][i];
  });
  return vector;
}
