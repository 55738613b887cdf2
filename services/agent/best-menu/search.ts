/** What the searches for the best fixed menu share: the agent's model, the best so far, and a start. */
import { solveBenchmark } from "../../../shared/game/benchmark.js";
import { meanOverTypes } from "../../../shared/game/best-response.js";
import type { Game } from "../../../shared/game/game.js";
import { sharpenTies } from "../../../shared/game/lp/sharpen.js";
import { pooledMechanism } from "../../../shared/game/mechanisms.js";
import { trySolveMenu, type MenuProblem } from "../../../shared/game/menu-lp.js";
import type { Mechanism } from "../../../shared/game/scenario.js";
import {
  addScaled,
  argmax,
  centre,
  dot,
  oneHot,
  scale,
  sum,
  times,
  unit,
  type Vector,
} from "../../../shared/math/vector.js";
import type { Attainable } from "../../../shared/strategy/strategy.js";

/** A value this close to an upper bound, in the units of scores, is exact: GLPK's own tolerance. */
export const TOLERANCE = 1e-7;
/** Past this many types² × actions, the searches keep to a shortlist of actions. Chosen, not tuned. */
const LARGE_GAME = 20_000;
/** How many times what is at stake a loss can be before searches cap it. Chosen, not tuned. */
const RUINOUS = 1000;
/** A share of her largest loss that arithmetic cannot tell from none. */
const ROUNDING = 1e-15;

/** An agent who answers a menu in the same way whenever he meets it. */
export interface FixedResponse {
  /** By [type][principal action]: what each party earns, given his replies. */
  readonly agentValues: readonly Vector[];
  readonly principalValues: readonly Vector[];
  /** For each type, his chance of each row. */
  readonly reports: (mechanism: Mechanism) => readonly Vector[];
}

/** Her exact expected reward in a round. */
function valueAgainst(prior: Vector, agent: FixedResponse, mechanism: Mechanism): number {
  const byType = agent.reports(mechanism).map((chances, type) => {
    const hers = agent.principalValues[type];
    return sum(chances.map((chance, row) => chance && chance * dot(mechanism[row], hers)));
  });
  return dot(prior, byType);
}

/** The best that she can do with one row for all, whatever he reports. */
export function bestOffer(prior: Vector, principalValues: readonly Vector[]): Mechanism {
  const means = meanOverTypes(prior, principalValues);
  return pooledMechanism(prior.length, oneHot(means.length, argmax(means)));
}

/**
 * Keeps the best menu that it is offered, valued by the agent's own answer to it and never by a
 * solver's word. It starts from the best single offer and the myopic agent's optimal menu.
 */
export class MenuSearch {
  readonly prior: Vector;
  /**
   * Her values mapped onto [0, 1], so that tolerances need no units. A ruinous one is raised to 0,
   * lest it drown the rest; that can only raise a bound, and scores count it in full.
   */
  readonly hers: readonly Vector[];
  /** Each type's zero-sum unit direction; null if he is indifferent. */
  readonly directions: readonly (Vector | null)[];
  /** What a step of one along his direction is worth to each type. */
  readonly intensities: Vector;
  /** The best truthful menu, were he to choose rows without error. */
  readonly truthful: Mechanism;
  /** The actions that searches may use: all of them, unless the game is large. */
  actions: readonly number[];
  best: { readonly mechanism: Mechanism; readonly score: number };
  private readonly scores: readonly Vector[];

  constructor(
    game: Game,
    private readonly agent: FixedResponse,
  ) {
    this.prior = game.scenario.prior;
    const offer = bestOffer(this.prior, agent.principalValues);
    const optimal = solveBenchmark(game).mechanism;
    this.scores = scoresFor(this.prior, agent, [offer, optimal]);
    this.hers = this.scores.map((scores) => scores.map((score) => Math.max(0, score)));
    const preferences = agent.agentValues.map(centre);
    this.directions = preferences.map((preference, type) =>
      preference.some((worth) => Math.abs(worth) > game.profiles[type].tieTolerance)
        ? unit(centre(preference))
        : null,
    );
    this.intensities = this.directions.map((along, type) =>
      along ? dot(along, preferences[type]) : 0,
    );

    this.best = { mechanism: offer, score: this.score(offer) };
    this.offer(optimal);
    this.truthful = this.offerTruthful(this.objective()) ?? optimal;
    this.actions = this.shortlist([offer, optimal, this.truthful]);
  }

  /** Returns the menu's score. */
  offer(mechanism: Mechanism): number {
    const score = this.score(mechanism);
    // Rounding alone must not displace a simpler menu that came earlier.
    if (score > this.best.score + 1e-14) this.best = { mechanism, score };
    return score;
  }

  /** Offers the truthful menu that is best for this objective, and returns it. */
  offerTruthful(objective: MenuProblem["objective"], margin = 0): Mechanism | null {
    const problem = { objective, directions: this.directions, margin };
    const solved = trySolveMenu(problem);
    const menu = solved && margin === 0 ? sharpenTies(problem, solved) : solved;
    if (menu) this.offer(menu);
    return menu;
  }

  /** In a large game, where other searches get least far: the menu with one margin for all types. */
  offerWithMargin(margin: number): void {
    if (!this.large || !(margin > 0)) return;
    const menu = this.offerTruthful(this.objective(), margin);
    if (menu) this.actions = [...new Set([...this.actions, ...this.shortlist([menu])])];
  }

  /** Offers the menu with more and more of each type's favourite action in his row, to undo ties. */
  offerSeparated(mechanism: Mechanism): void {
    const favourites = this.agent.agentValues.map((his) => oneHot(his.length, argmax(his)));
    for (let weight = 0.5; weight > 1e-10; weight /= 3) {
      this.offer(
        mechanism.map((row, at) => addScaled(scale(row, 1 - weight), favourites[at], weight)),
      );
    }
  }

  /** `bound` is a score that no menu of `actions` exceeds, if the search proved one. */
  result(bound = Infinity): Attainable {
    const { mechanism, score } = this.best;
    const proved = this.actions.length === this.hers[0].length ? bound : Infinity;
    return {
      value: valueAgainst(this.prior, this.agent, mechanism),
      mechanism,
      exact: score >= Math.min(proved, 1) - TOLERANCE,
    };
  }

  private get large(): boolean {
    return this.prior.length ** 2 * this.hers[0].length > LARGE_GAME;
  }

  private objective(): Vector[] {
    return this.hers.map((values, type) => scale(values, this.prior[type]));
  }

  private score(mechanism: Mechanism): number {
    return valueAgainst(this.prior, { ...this.agent, principalValues: this.scores }, mechanism);
  }

  private shortlist(menus: readonly Mechanism[]): number[] {
    const all = times(this.hers[0].length, (action) => action);
    if (!this.large) return all;
    const favourites = [...this.hers, ...this.agent.agentValues].map(argmax);
    const rows = menus.flat();
    return all.filter(
      (action) => favourites.includes(action) || rows.some((row) => row[action] > 0),
    );
  }
}

/** Her values, shifted so that each type's best is 1, in units of her largest loss that is not ruinous. */
function scoresFor(prior: Vector, agent: FixedResponse, menus: readonly Mechanism[]): Vector[] {
  const losses = agent.principalValues.map((values) => {
    const most = Math.max(...values);
    return values.map((value) => most - value);
  });
  const losing = { ...agent, principalValues: losses };
  const atStake = Math.min(...menus.map((menu) => valueAgainst(prior, losing, menu)));
  const largest = Math.max(...losses.map((ofType) => Math.max(...ofType)));
  const span = atStake > ROUNDING * largest ? Math.min(largest, RUINOUS * atStake) : largest || 1;
  return losses.map((ofType) => ofType.map((loss) => 1 - loss / span));
}
