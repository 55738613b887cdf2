/** The posterior over models, and the climb to one of its modes by Fisher scoring. */
import { addScaled, dot, filled, scale } from "../../../shared/math/vector.js";
import { Derivatives } from "./derivatives.js";
import type { Sample } from "./evidence.js";
import type { FittedModel, Layout, Parameters } from "./layout.js";
import { Likelihood } from "./likelihood.js";
import { BLUNT, logPrior } from "./prior.js";

// All chosen, not tuned.
/** A climb ends when a step promises less log density than this. */
const LEAST_GAIN = 0.2;
/** The damping falls by this factor after a step that gains, and rises after one that does not. */
const DAMPING_FACTOR = 4;
/** What a damping of one adds to the curvature of a parameter that is no part of a taste. */
const OTHER_CURVATURE = 0.1;

/** A local mode, or as near to one as the steps allowed. */
export interface Mode {
  readonly model: FittedModel;
  readonly logDensity: number;
}

export interface Point {
  readonly parameters: Parameters;
  readonly logDensity: number;
  readonly derivatives: Derivatives;
}

export class Posterior<Read extends Sample = Sample> {
  private readonly likelihood: Likelihood;

  constructor(
    readonly layout: Layout,
    readonly samples: readonly Read[],
    private readonly sharpness: number,
  ) {
    this.likelihood = new Likelihood(layout, samples);
  }

  /** Up to a constant. Its derivatives are added to `into`, if that is given. */
  logDensity(parameters: Parameters, into?: Derivatives): number {
    const { layout, sharpness, likelihood } = this;
    const model = layout.decode(parameters);
    return logPrior(layout, parameters, model, sharpness, into) + likelihood.of(model, into);
  }

  survey(parameters: Parameters): Point {
    const derivatives = new Derivatives(this.layout.size);
    return { parameters, logDensity: this.logDensity(parameters, derivatives), derivatives };
  }

  /** Levenberg and Marquardt's way: a step that fails is tried again with more damping. */
  climb(start: FittedModel, steps: number): Mode {
    const { layout } = this;
    let here = this.survey(layout.encode(start));
    let damping = 1;
    for (let step = 0; step < steps; step++) {
      const gradient = [...here.derivatives.gradient];
      const units = tasteCurvature(layout, here.parameters).map((unit) => unit || OTHER_CURVATURE);
      const move = here.derivatives.factorise(scale(units, damping)).solve(gradient);
      if (!(dot(move, gradient) / 2 > LEAST_GAIN)) break;
      const next = this.survey(addScaled(here.parameters, move, 1));
      if (next.logDensity > here.logDensity) {
        here = next;
        damping /= DAMPING_FACTOR;
      } else {
        // Less damping than the curvature along the move would hardly shorten it.
        const along =
          dot(move, gradient) /
          dot(
            units,
            move.map((change) => change ** 2),
          );
        damping = Math.max(DAMPING_FACTOR * damping, along);
      }
    }
    return { model: layout.decode(here.parameters), logDensity: here.logDensity };
  }
}

/** The curvature under which a taste moves by about its own length; zero for other parameters. */
export function tasteCurvature(layout: Layout, parameters: Parameters): number[] {
  const curvature = filled(layout.size, 0);
  for (let k = 0; k < layout.classes; k++) {
    const [from, to] = [layout.taste(k, 0), layout.taste(k, layout.actions)];
    const taste = parameters.slice(from, to);
    curvature.fill(1 / (BLUNT ** 2 + dot(taste, taste)), from, to);
  }
  return curvature;
}
