import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** The sentence that follows "unknown name" in an error: the likely intent, or else the choices. */
export function suggest(given: string, known: readonly string[]): string {
  const edits = known.map((name) => distance(given.toLowerCase(), name.toLowerCase()));
  const fewest = Math.min(...edits);
  if (fewest <= Math.max(2, given.length / 3) && fewest < given.length) {
    return `Did you mean "${known[edits.indexOf(fewest)]}"?`;
  }
  const more = known.length > MOST_LISTED ? ", …" : "";
  return `Choose from: ${known.slice(0, MOST_LISTED).join(", ")}${more}.`;
}
