import { dot, dots, type Vector } from "../math/vector.js";
import { bestChoice, type Game, type TypeProfile } from "./game.js";
import type { Mechanism } from "./scenario.js";

/** Each row's inner product with `values`. Probes repeat their last row, which costs nothing. */
function worthOfRows(mechanism: Mechanism, values: Vector): number[] {
  let distinct = mechanism.length;
  while (distinct > 1 && mechanism[distinct - 1] === mechanism[distinct - 2]) distinct--;
  const worth = dots(mechanism.slice(0, distinct), values);
  while (worth.length < mechanism.length) worth.push(worth[distinct - 1]);
  return worth;
}

/** The immediate reward that this type gives up by each report: exactly zero for his best ones. */
export function reportLosses(profile: TypeProfile, mechanism: Mechanism): number[] {
  const worth = worthOfRows(mechanism, profile.preference);
  const best = Math.max(...worth);
  return worth.map((value) => (value >= best - profile.tieTolerance ? 0 : best - value));
}

/** The immediate reward that this type gives up by answering her action with his. */
export function actionLoss(
  profile: TypeProfile,
  principalAction: number,
  agentAction: number,
): number {
  return profile.agentValues[principalAction] - profile.agentPayoffs[principalAction][agentAction];
}

/** The report of a myopic agent of this type. Ties go her way, then to the first row. */
export function bestReport(profile: TypeProfile, mechanism: Mechanism): number {
  return bestChoice(
    worthOfRows(mechanism, profile.preference),
    (report) => dot(mechanism[report], profile.tieBreak),
    profile.tieTolerance,
  );
}

/** Both parties' expected rewards per round when a myopic agent faces the mechanism. */
export function myopicValues(
  game: Game,
  mechanism: Mechanism,
): { principal: number; agent: number } {
  const values = { principal: 0, agent: 0 };
  game.profiles.forEach((profile, type) => {
    const row = mechanism[bestReport(profile, mechanism)];
    values.principal += game.scenario.prior[type] * dot(row, profile.principalValues);
    values.agent += game.scenario.prior[type] * dot(row, profile.agentValues);
  });
  return values;
}

/** What she earns per round by offering every type the same action, for each of her actions. */
export function offerValues({ profiles, scenario }: Game): number[] {
  return scenario.principalActions.map((_, action) =>
    dot(
      scenario.prior,
      profiles.map((profile) => profile.principalValues[action]),
    ),
  );
}
