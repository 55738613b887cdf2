const DECIMAL = /^[+-]?(\d+(_\d+)*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function parseDecimal(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text.replaceAll("_", "")) : NaN;
}

/** A number as people write it (`0.25`, `1e6`, `1_000`, `1/3`, `25%`), or null if it is none. */
export function parseNumber(written: string): number | null {
  const text = written.trim().replaceAll("−", "-");
  const parts = text.split("/");
  let value: number;
  if (parts.length === 2) value = parseDecimal(parts[0]) / parseDecimal(parts[1]);
  else if (text.endsWith("%")) value = parseDecimal(text.slice(0, -1)) / 100;
  else value = parseDecimal(text);
  return Number.isFinite(value) ? value : null;
}
