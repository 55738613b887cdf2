import { expect, it } from "vitest";
import { revised } from "../../../../services/principal/robust/beliefs.js";
import { createRandom } from "../../../../shared/math/random.js";
import { scale, sum } from "../../../../shared/math/vector.js";
import { samplesFrom, TRUTH } from "../latent-class/support.js";

const SHAPE = { classes: 3, actions: 4, levels: 4 };
const offerValue = (model) => sum(model.map(({ share, rewards }) => share * rewards[0]));

function after(first, epochs) {
  const random = createRandom(1);
  let beliefs = revised(SHAPE, null, first, 1e4, random);
  for (let epoch = 1; epoch <= epochs; epoch++) {
    beliefs = revised(
      SHAPE,
      beliefs,
      samplesFrom(TRUTH, 4, 400, epoch),
      1e4 * 1.5 ** epoch,
      random,
    );
  }
  return beliefs;
}

it("soon forgets a strike, though it has many more rounds than all that came after", () => {
  const struck = (tally) => (tally.principalAction === 0 ? { ...tally, reward: 0 } : tally);
  const strike = samplesFrom(TRUTH, 12, 4000, 0).map((sample) => ({
    ...sample,
    tallies: sample.tallies.map(struck),
  }));
  expect(Math.abs(offerValue(after(strike, 5).mode) - offerValue(TRUTH))).toBeLessThan(0.06);
});

it("keeps honest rounds for many epochs, but not for ever", () => {
  const first = samplesFrom(TRUTH, 12, 400, 0);
  const keeps = ({ posterior }) => posterior.samples.some(({ menu }) => menu === first[0].menu);
  expect([keeps(after(first, 9)), keeps(after(first, 10))]).toEqual([true, false]);
});

it("doubts old rounds while her fit cannot explain them", () => {
  const sound = after(samplesFrom(TRUTH, 12, 400, 0), 2);
  const contrary = sound.mode.map((one) => ({ ...one, taste: scale(one.taste, -1) }));
  const oldestWeight = (mode) =>
    revised(SHAPE, { ...sound, mode }, [], 1e5, createRandom(1)).posterior.samples[0].weight;
  expect(oldestWeight(contrary) / oldestWeight(sound.mode)).toBeCloseTo(0.3, 9);
});
