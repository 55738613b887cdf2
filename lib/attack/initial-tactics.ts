/** The lies that a search starts from: plain strikes, poses, favours and the imitator's disguise. */
import { disguisedGame } from "../../services/agent/disguise/disguise.js";
import { searchDisguise } from "../../services/agent/disguise/search.js";
import {
  harshestReply,
  kindestReply,
  liesOf,
  truth,
  type Lies,
  type Tactic,
} from "../../services/agent/tactic/tactic.js";
import { agentOfferValues, offerValues } from "../../shared/game/best-response.js";
import type { Game, TypeProfile } from "../../shared/game/game.js";
import { argmax, oneHot, scale } from "../../shared/math/vector.js";
import { bargains } from "./bargains.js";

export type InitialTactic = Partial<Tactic>;

/** A slack that allows only lies which are nearly free, as in her finest tests. Chosen, not tuned. */
const CHEAP = 1e-3;

/** Each kind takes its turn, best guess first, since a large game leaves tries for only a few. */
export function initialTactics(game: Game, most: number): InitialTactic[] {
  const cheap = (): Generator<InitialTactic> =>
    bargains(game, agentOfferValues(game), demands(game));
  const kinds = [strikes, disguise, cheap, poses, thriftyStrikes, favours, noise, loneLies].map(
    (kind) => kind(game),
  );
  const found: InitialTactic[] = [];
  for (let before = -1; found.length > before && found.length < most;) {
    before = found.length;
    for (const kind of kinds) {
      const next = kind.next();
      if (!next.done) found.push(next.value);
    }
  }
  return found;
}

/** Her actions, first those that he likes better than her best single offer, and the nearest of these. */
function demands(game: Game): number[] {
  const [his, hers] = [agentOfferValues(game), offerValues(game)];
  const usual = his[argmax(hers)];
  const actions = [...his.keys()];
  const better = actions.filter((action) => his[action] > usual);
  const ranked = (some: number[], by: number[]): number[] => some.toSorted((a, b) => by[b] - by[a]);
  const [bold, modest] = [ranked(better, his), ranked(better, hers)];
  return [...new Set([...bold.flatMap((x, rank) => [x, modest[rank]]), ...ranked(actions, his)])];
}

function replying(
  { profiles }: Game,
  reply: (profile: TypeProfile, action: number, type: number) => number | false,
): Pick<Lies, "replies"> {
  const replies = profiles.map((profile, type) =>
    profile.bestActions.map((best, action) => {
      const chosen = reply(profile, action, type);
      return chosen === false ? best : chosen;
    }),
  );
  return { replies };
}

function holdOutFor(game: Game, wanted: number): Pick<Lies, "replies"> {
  return replying(game, (profile, action) => action !== wanted && harshestReply(profile, action));
}

function* strikes(game: Game): Generator<InitialTactic> {
  for (const wanted of demands(game)) yield holdOutFor(game, wanted);
  yield replying(game, harshestReply);
}

/** Strikes that spare what he likes as well, and what she would not prefer anyway. */
function* thriftyStrikes(game: Game): Generator<InitialTactic> {
  const [his, hers] = [agentOfferValues(game), offerValues(game)];
  yield replying(
    game,
    (profile, action) => action !== argmax(profile.agentValues) && harshestReply(profile, action),
  );
  for (const wanted of demands(game)) {
    const rival = (action: number): boolean =>
      his[action] < his[wanted] && hers[action] >= hers[wanted];
    yield replying(game, (profile, action) => rival(action) && harshestReply(profile, action));
    yield replying(
      game,
      (profile, action) =>
        profile.agentValues[action] < profile.agentValues[wanted] && harshestReply(profile, action),
    );
  }
}

function* favours(game: Game): Generator<InitialTactic> {
  for (const wanted of demands(game)) {
    yield replying(game, (profile, action) =>
      (action === wanted ? kindestReply : harshestReply)(profile, action),
    );
    yield replying(game, (profile, action) => action === wanted && kindestReply(profile, action));
  }
  yield replying(game, kindestReply);
}

function* disguise(game: Game): Generator<InitialTactic> {
  const lies = liesOf(game, disguisedGame(game, searchDisguise(game).disguise));
  yield lies;
  yield { poses: lies.poses };
  yield { replies: lies.replies };
}

function* poses(game: Game): Generator<InitialTactic> {
  const { profiles, scenario } = game;
  if (profiles.length === 1) return;
  const wanted = demands(game);
  for (let rank = 0; rank < Math.max(profiles.length, wanted.length); rank++) {
    if (rank < profiles.length) {
      const alike = profiles.map(() => rank);
      yield { poses: alike, replies: profiles.map(() => profiles[rank].bestActions) };
      yield { poses: alike };
    }
    if (rank < wanted.length) {
      const worths = oneHot(scenario.principalActions.length, wanted[rank]);
      yield { poses: profiles.map(() => worths), ...holdOutFor(game, wanted[rank]) };
    }
  }
}

/** Answers that spoil her tests, so that she gives up telling the types apart. */
function* noise({ profiles }: Game): Generator<InitialTactic> {
  if (profiles.length === 1) return;
  const random = profiles.map(() => "random" as const);
  const contrary = profiles.map(({ preference }) => scale(preference, -1));
  yield { poses: random, slack: CHEAP };
  yield { poses: random };
  yield { poses: contrary, slack: CHEAP };
}

function* loneLies(game: Game): Generator<InitialTactic> {
  const honest = truth(game);
  for (const [liar, { agentValues }] of game.profiles.entries()) {
    const spared = argmax(agentValues);
    yield replying(
      game,
      (profile, x, type) => type === liar && x !== spared && harshestReply(profile, x),
    );
  }
  for (const liar of honest.poses.keys())
    for (const pose of honest.poses.keys())
      if (pose !== liar) yield { poses: honest.poses.with(liar, pose) };
}
