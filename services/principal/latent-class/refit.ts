/**
 * A mixture's posterior has many modes, and a sharp taste that is wrong has no slope to follow. So
 * the climb from the last fit gets rivals: on misfit, and also where a wrong fit would show none.
 */
import { randomNormal } from "d3-random";
import type { Random } from "../../../shared/math/random.js";
import { argmax, norm, scale, sum, times } from "../../../shared/math/vector.js";
import type { FittedClass, FittedModel, Layout } from "./layout.js";
import type { Likelihood } from "./likelihood.js";
import { Posterior } from "./posterior.js";
import { BLUNT } from "./prior.js";

// ANNEALED_ROUNDS is tuned, on three games of 6 types and 8 actions. The others are chosen.
const STEPS = 12;
/** Annealing counts a sample for at most so many rounds. */
const ANNEALED_ROUNDS = 8;
/** She always anneals while she has read between so many rounds for each class and action. */
const ANNEALING_FROM = 8;
const ANNEALING_TO = 100;
/** Beyond so many, each fit gets one of two rivals, by a coin. */
const RIVALS_FROM = 300;
/** The share of its length that every taste keeps in the first of them. */
const SHRINKAGE = 0.1;
const TOLERATED_MISFIT = 5;
/** The shares of its length that a contradicted taste may keep. */
const SOFTENINGS = [0.2, 0.04, 0];

export function firstFit(posterior: Posterior, random: Random): FittedModel {
  return posterior.climb(randomModel(posterior.layout, random), STEPS).model;
}

/** `news` is the likelihood of the samples that the last fit had not seen. */
export function refit(
  posterior: Posterior,
  last: FittedModel,
  news: Likelihood,
  random: Random,
): FittedModel {
  const { layout, samples } = posterior;
  const read = sum(samples.map(({ rounds }) => rounds)) / (layout.classes * layout.actions);
  const due = read > ANNEALING_FROM && read < ANNEALING_TO;
  let mode = posterior.climb(last, STEPS);
  const misfits = (): boolean => news.misfit(mode.model) > TOLERATED_MISFIT;
  const challenge = (start: FittedModel): void => {
    const rival = posterior.climb(start, STEPS);
    if (rival.logDensity > mode.logDensity) mode = rival;
  };
  // Her own trials are too alike to expose a sharp taste that is slightly wrong, or a class that
  // stands for two types. Shorter tastes give the first a slope, and a split tries the second.
  const splitDue = read > RIVALS_FROM && random() < 0.5;
  if (read > RIVALS_FROM && !splitDue) challenge(mode.model.map(shrunk));
  if (!due && misfits()) challenge(culpritSoftened(layout.decode(layout.encode(last)), news));
  if (due || misfits()) challenge(annealed(posterior, mode.model));
  if (splitDue || misfits()) challenge(annealed(posterior, split(mode.model, random)));
  return mode.model;
}

/** With blunt tastes and small samples the posterior is smooth, and a climb can cross between basins. */
function annealed({ layout, samples }: Posterior, start: FittedModel): FittedModel {
  const small = samples.map((sample) => ({
    ...sample,
    weight: Math.min(sample.weight, ANNEALED_ROUNDS / sample.rounds),
  }));
  return new Posterior(layout, small, BLUNT).climb(
    start.map((one) => softened(one, 0)),
    STEPS,
  ).model;
}

function randomModel(layout: Layout, random: Random): FittedModel {
  const normal = randomNormal.source(random)();
  return layout.decode(times(layout.size, () => 0.2 * normal())).map((one) => ({
    ...one,
    share: 1 / layout.classes,
    tremble: 0.02,
    taste: times(layout.actions, () => 4 * normal()),
  }));
}

/** The same direction, held loosely enough that the choices which contradict it pull. */
function softened(one: FittedClass, factor: number): FittedClass {
  const kept = Math.min(1, Math.max(factor, (2 * BLUNT) / norm(one.taste)));
  return { ...one, tremble: Math.max(one.tremble, 0.003), taste: scale(one.taste, kept) };
}

function shrunk(one: FittedClass): FittedClass {
  return { ...one, taste: softened(one, SHRINKAGE).taste };
}

/** Softens the one class, and by as much, as best explains the news. */
function culpritSoftened(model: FittedModel, news: Likelihood): FittedModel {
  const candidates = model.flatMap((one, k) =>
    SOFTENINGS.map((factor) => model.with(k, softened(one, factor))),
  );
  return candidates[argmax(candidates.map((candidate) => news.of(candidate)))];
}

/** One class, most likely a small one, gives up its place to a shaken half of another. */
function split(model: FittedModel, random: Random): FittedModel {
  const normal = randomNormal.source(random)();
  const dropped = argmax(model.map(({ share }) => random() / share));
  const parent = argmax(model.map(({ share }, k) => (k === dropped ? -1 : random() * share)));
  const half = {
    ...model[parent],
    share: (model[parent].share + model[dropped].share) / 2,
  };
  const shake = norm(half.taste) / (2 * Math.sqrt(half.taste.length));
  const taste = half.taste.map((worth) => worth + shake * normal());
  return model.with(parent, half).with(dropped, { ...half, taste });
}
