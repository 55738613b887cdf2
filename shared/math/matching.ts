/**
 * The bottleneck of the best matching: the least value such that every row can have a column of
 * its own at no more than that cost. There must be a row, and at least as many columns as rows.
 */
export function bottleneck(costs: readonly (readonly number[])[]): number {
  const candidates = costs.flat().sort((left, right) => left - right);
  let low = 0;
  let high = candidates.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (matchesWithin(costs, candidates[middle])) high = middle;
    else low = middle + 1;
  }
  return candidates[low];
}

/** Kuhn's augmenting paths, over the pairs that cost at most `limit`. */
function matchesWithin(costs: readonly (readonly number[])[], limit: number): boolean {
  const rowOfColumn = new Map<number, number>();
  const place = (row: number, visited: Set<number>): boolean =>
    costs[row].some((cost, column) => {
      if (cost > limit || visited.has(column)) return false;
      visited.add(column);
      const holder = rowOfColumn.get(column);
      if (holder !== undefined && !place(holder, visited)) return false;
      rowOfColumn.set(column, row);
      return true;
    });
  return costs.every((_, row) => place(row, new Set()));
}
