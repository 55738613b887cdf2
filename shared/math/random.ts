import { createHash } from "node:crypto";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** A stream of uniform draws from [0, 1), with 53 random bits each. */
export type Random = () => number;

type Label = string | number;

function digest(seed: number, labels: readonly Label[]): Buffer {
  return createHash("sha256")
    .update(JSON.stringify([seed, ...labels]))
    .digest();
}

/** A 48-bit seed for the purpose that `labels` name, unrelated to the seed of any other purpose. */
export function deriveSeed(seed: number, ...labels: Label[]): number {
  return digest(seed, labels).readUIntBE(0, 6);
}

/** The same arguments give the same stream, so immutable code can ask again where it would share. */
export function createRandom(seed: number, ...labels: Label[]): Random {
  const bytes = digest(seed, labels);
  const generator = xoroshiro128plusFromState([0, 4, 8, 12].map((at) => bytes.readInt32BE(at)));
  return () => uniformFloat64(generator);
}
