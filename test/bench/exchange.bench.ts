import { exchangeRatio } from "./exchange.js";
import { show } from "./measure.js";

const { ratio, sextant, bare, bytes } = await exchangeRatio();
const micros = (seconds) => `${Math.round(1e6 * seconds)} µs`;
show("One exchange over Redis, codec and checks included", [
  ["bytes out", "bytes back", "Sextant", "bare ioredis", "ratio"],
  [...bytes, micros(sextant), micros(bare), ratio.toFixed(2)],
]);
