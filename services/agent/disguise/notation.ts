/**
 * A disguise within a spec, where commas are taken: ";" parts the types, "|" her actions, and
 * spaces his replies. A type's name stands for its true rewards, and one mask may serve for all.
 */
import { InputError } from "../../../shared/errors.js";
import type { Game } from "../../../shared/game/game.js";
import { parseNumber } from "../../../shared/numbers.js";
import { suggest } from "../../../shared/suggest.js";
import type { Disguise, Mask } from "./disguise.js";

export function parseDisguise(game: Game, text: string): Disguise {
  const { types } = game.scenario;
  const masks = text.split(";").map((part) => parseMask(game, part.trim()));
  if (masks.length === types.length) return masks;
  if (masks.length === 1) return types.map(() => masks[0]);
  throw mistake(`${masks.length} parts between ";", but the scenario has ${types.length} types.`);
}

/** To three decimals. */
export function formatDisguise(disguise: Disguise): string {
  const cell = (feigned: Mask[number]): string =>
    [feigned]
      .flat()
      .map((reward) => Number(reward.toFixed(3)))
      .join(" ");
  return disguise.map((mask) => mask.map(cell).join("|")).join(";");
}

function parseMask({ scenario, profiles }: Game, text: string): Mask {
  const { types, principalActions, agentActions } = scenario;
  if (types.includes(text)) return profiles[types.indexOf(text)].agentPayoffs;
  const cells = text.split("|").map((cell) => cell.trim().split(/\s+/).map(parseReward));
  if (cells.length !== principalActions.length) {
    throw mistake(
      `${cells.length} parts between "|" in "${text}", but she has ${principalActions.length} actions.`,
    );
  }
  return cells.map((cell, action) => {
    if (cell.length === 1) return cell[0];
    if (cell.length === agentActions.length) return cell;
    throw mistake(
      `${cell.length} numbers for "${principalActions[action]}" in "${text}". ` +
        `Give one, or one for each of his ${agentActions.length} actions.`,
    );
  });

  function parseReward(word: string): number {
    const reward = parseNumber(word);
    if (reward !== null) return reward;
    if (text.includes("|")) throw mistake(`"${word}" in "${text}", which is not a number.`);
    throw mistake(`"${text}", which is neither numbers nor a type. ${suggest(text, types)}`);
  }
}

function mistake(problem: string): InputError {
  return new InputError(`The imitator's option "rewards" has ${problem}`);
}
