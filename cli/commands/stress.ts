import { Option, type Command } from "commander";
import { InputError, messageOf } from "../../shared/errors.js";
import { LIMITS } from "../../shared/limits.js";
import { parseWithin, type NumberRange } from "../../shared/strategy/options.js";
import {
  gridFlag,
  jsonFlag,
  numberFlag,
  principalFlag,
  roundsFlag,
  scenarioArgument,
} from "../flags.js";
import type { StressOptions } from "../stress/stress.js";
import { withEngineFlags } from "../sweep/flags.js";

const GAMMAS = { min: 0, below: 1 };
const DELAYS = { min: 0, max: LIMITS.rounds, whole: true };
const SEEDS = { min: 1, whole: true };

export function addStress(program: Command): void {
  const command = program
    .command("stress")
    .description("find out which agents break a principal")
    .addArgument(scenarioArgument("<scenario>"))
    .addOption(principalFlag())
    .option("--agent <spec>", "one more agent to play; may be repeated", appended)
    .addOption(roundsFlag(1e6))
    .addOption(numberFlag("--seeds <n>", "how many runs of each pairing", SEEDS).default(10))
    .addOption(
      listFlag("--gammas", "the look-ahead's discount factors", [0.5, 0.9, 0.99, 0.999], GAMMAS),
    )
    .addOption(listFlag("--delays", "fixed delays, beside her own", [0, 100, 1000, 10000], DELAYS))
    .addOption(listFlag("--slacks", "the adversary's slacks", [0, 1e-9, 1e-6, 1e-3], { min: 0 }))
    .addOption(gridFlag())
    .option("--out <dir>", "also write the findings and a report to this folder")
    .addOption(jsonFlag());
  withEngineFlags(command).action(async (source: string, options: StressOptions) => {
    const { stressCommand } = await import("../stress/stress.js");
    await stressCommand(source, options);
  });
}

function appended(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** A flag whose value is `none`, or numbers between commas. They come out rising and distinct. */
function listFlag(name: string, what: string, fallback: number[], range: NumberRange): Option {
  const parse = (text: string): number[] => {
    if (text.trim() === "none") return [];
    try {
      const values = text.split(",").map((part) => parseWithin(part, range));
      return [...new Set(values)].sort((left, right) => left - right);
    } catch (error) {
      const example = `Write a list such as ${fallback.join()}, or none.`;
      throw new InputError(`Each of ${name} ${messageOf(error)} ${example}`);
    }
  };
  return new Option(`${name} <list>`, `${what}, or none`)
    .argParser(parse)
    .default(fallback, fallback.join());
}
