const DECIMAL = /^([+-]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*))(?:e([+-]?\d+))?$/i;
const STRAY_UNDERSCORE = /(?<!\d)_|_(?!\d)/;
const MINUS_SIGNS = /[−–]/g;

/** Shifting the exponent, instead of dividing, makes 7.1% the very same number as 0.071. */
function parseDecimal(text: string, shift = 0): number {
  const match = DECIMAL.exec(text.trim());
  if (match === null || STRAY_UNDERSCORE.test(text)) return NaN;
  return Number(`${match[1].replaceAll("_", "")}e${Number(match[2] ?? 0) + shift}`);
}

/** A number as people write it (`0.25`, `1e6`, `1_000`, `1/3`, `25%`), or null if it is none. */
export function parseNumber(written: string): number | null {
  const text = written.trim().replace(MINUS_SIGNS, "-");
  const parts = text.split("/");
  let value: number;
  if (parts.length === 2) value = parseDecimal(parts[0]) / parseDecimal(parts[1]);
  else if (text.endsWith("%")) value = parseDecimal(text.slice(0, -1), -2);
  else value = parseDecimal(text);
  // Adding zero turns −0, which JSON cannot carry, into 0.
  return Number.isFinite(value) ? value + 0 : null;
}
