/** The inverse of a simplex basis, held dense: few incentives bind, so it stays small. */
export class BasisInverse {
  /** One for each basic variable, with an entry for each constraint. */
  readonly rows: Float64Array[] = [];

  /** It starts empty, and may grow to `capacity` constraints. */
  constructor(private readonly capacity: number) {}

  /** Adds a constraint with these coefficients on the basic variables, and `own` on a new one. */
  grow(coefficients: readonly number[], own: number): void {
    const added = new Float64Array(this.capacity);
    coefficients.forEach((coefficient, place) => this.subtract(added, coefficient / own, place));
    added[this.rows.length] = 1 / own;
    this.rows.push(added);
  }

  /** Undoes `grow`, for a basic variable that occurs in this constraint alone. */
  shrink(place: number, constraint: number): void {
    const size = this.rows.length;
    this.rows.splice(place, 1);
    for (const row of this.rows) {
      row.copyWithin(constraint, constraint + 1, size);
      row[size - 1] = 0;
    }
  }

  /** Puts the variable with this column in the place of a basic one. */
  replace(place: number, column: Float64Array): void {
    const pivotRow = this.rows[place];
    const pivot = this.product(place, column);
    for (let i = 0; i < this.rows.length; i++) pivotRow[i] /= pivot;
    this.rows.forEach((row, other) => {
      if (other !== place) this.subtract(row, this.product(other, column), place);
    });
  }

  /** One entry of the inverse times the column. */
  product(place: number, column: Float64Array): number {
    const row = this.rows[place];
    let total = 0;
    for (let i = 0, size = this.rows.length; i < size; i++) total += row[i] * column[i];
    return total;
  }

  private subtract(target: Float64Array, factor: number, place: number): void {
    if (factor === 0) return;
    const row = this.rows[place];
    for (let i = 0, size = this.rows.length; i < size; i++) target[i] -= factor * row[i];
  }
}
