/** The mean of a sample, with Student's 95% interval, which a single value does not have. */
export interface MeanInterval {
  readonly mean: number;
  readonly low: number | null;
  readonly high: number | null;
}

/** Half the interval's width, or null if it has none beyond rounding. */
export function marginOf({ mean, high }: MeanInterval): number | null {
  return high !== null && high - mean > 1e-9 * Math.abs(mean) ? high - mean : null;
}

/** Quantiles interpolate linearly, as pandas and R do by default. */
export interface Statistics extends MeanInterval {
  readonly sd: number | null;
  readonly min: number;
  readonly q05: number;
  readonly q25: number;
  readonly median: number;
  readonly q75: number;
  readonly q95: number;
  readonly max: number;
}

// Derived: the 97.5% points of the normal law, and of Student's t with 1 to 9 degrees of freedom.
const NORMAL_QUANTILE = 1.959963984540054;
const SMALL_STUDENT_QUANTILES = [
  12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004, 2.262157,
];

/** The 97.5% point of Student's t: a table, then Fisher's expansion, which is within 1e-5. */
function studentQuantile(freedom: number): number {
  if (freedom <= SMALL_STUDENT_QUANTILES.length) return SMALL_STUDENT_QUANTILES[freedom - 1];
  const z = NORMAL_QUANTILE;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ];
  return terms.reduceRight((higher, term) => term + higher / freedom);
}

/** Mean and spread of a stream of values in constant memory, by Welford's method. */
export class Moments {
  private count = 0;
  private mean = 0;
  private squares = 0;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
  }

  get sd(): number | null {
    return this.count < 2 ? null : Math.sqrt(this.squares / (this.count - 1));
  }

  interval(): MeanInterval {
    const { count, mean, sd } = this;
    if (sd === null) return { mean, low: null, high: null };
    const margin = (studentQuantile(count - 1) * sd) / Math.sqrt(count);
    return { mean, low: mean - margin, high: mean + margin };
  }
}

/** `values` must not be empty. */
export function describe(values: ArrayLike<number>): Statistics {
  const sorted = Float64Array.from(values).sort();
  const moments = new Moments();
  for (const value of sorted) moments.add(value);
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (place % 1) * (sorted[Math.ceil(place)] - below);
  };
  const [min, q05, q25, median, q75, q95, max] = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1].map(quantile);
  const { mean, low, high } = moments.interval();
  return { mean, low, high, sd: moments.sd, min, q05, q25, median, q75, q95, max };
}
