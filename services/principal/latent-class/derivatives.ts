/**
 * Newton's equations on typed arrays. Through ml-matrix, a profile showed a tenth of a small fit
 * going to copies of the matrix, and more to collecting them.
 */
import { times, type Vector } from "../../../shared/math/vector.js";

/** The least share of a diagonal entry that its pivot keeps, whatever rounding does. Chosen. */
const LEAST_PIVOT = 1e-10;

/** The gradient of a function to maximise, and a positive definite stand-in for minus its Hessian. */
export class Derivatives {
  readonly gradient: Float64Array;
  /** The lower triangle. */
  readonly curvature: Float64Array[];

  constructor(size: number) {
    this.gradient = new Float64Array(size);
    this.curvature = triangle(size);
  }

  /** Of the curvature, with `damping` added to its diagonal. */
  factorise(damping: Vector): Cholesky {
    return new Cholesky(this.curvature, damping);
  }
}

export class Cholesky {
  private readonly lower: Float64Array[];

  constructor(matrix: readonly Float64Array[], damping: Vector) {
    this.lower = triangle(matrix.length);
    this.lower.forEach((row, i) => {
      row.set(matrix[i]);
      row[i] += damping[i];
      for (let j = 0; j <= i; j++) {
        const above = this.lower[j];
        let rest = row[j];
        for (let k = 0; k < j; k++) rest -= row[k] * above[k];
        row[j] = j < i ? rest / above[j] : Math.sqrt(Math.max(rest, LEAST_PIVOT * row[j]));
      }
    });
  }

  /** Newton's step for this gradient. */
  solve(gradient: Vector): Vector {
    const half = [...gradient];
    this.lower.forEach((row, i) => {
      for (let k = 0; k < i; k++) half[i] -= row[k] * half[k];
      half[i] /= row[i];
    });
    return this.correlate(half);
  }

  /** Turns independent standard normal draws into one whose covariance is the matrix's inverse. */
  correlate(normals: Vector): Vector {
    const result = [...normals];
    for (let i = result.length - 1; i >= 0; i--) {
      const row = this.lower[i];
      result[i] /= row[i];
      for (let k = 0; k < i; k++) result[k] -= row[k] * result[i];
    }
    return result;
  }
}

/** Rows of zeros, one longer each time, in a single allocation. */
function triangle(size: number): Float64Array[] {
  const entries = new Float64Array((size * (size + 1)) / 2);
  return times(size, (row) => entries.subarray((row * (row + 1)) / 2, ((row + 1) * (row + 2)) / 2));
}
