/** What benchmarks share. Each `*.bench.ts` file here is a script that `npm run bench` can run. */
import { table } from "../../cli/print/table.js";

export const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

export function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export async function seconds(work) {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** The median time of each piece of work, taken in turns so that all meet the same machine. */
export async function medianSeconds(works, repeats = 7) {
  const samples = works.map(() => []);
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const [index, work] of works.entries()) samples[index].push(await seconds(work));
  }
  return samples.map(median);
}

/** Prints a titled table, whose first row is its header. */
export function show(title, rows) {
  console.log(`\n${title}\n${table(rows.map((row) => row.map(String)))}`);
}
