import type { Command } from "commander";
import {
  gridFlag,
  jsonFlag,
  numberFlag,
  principalFlag,
  roundsFlag,
  scenarioArgument,
} from "../flags.js";

export function addRun(program: Command): void {
  program
    .command("run")
    .description("play a principal against an agent")
    .addArgument(scenarioArgument("[scenario]").default("random:types=3,actions=4,seed=1"))
    .addOption(principalFlag())
    .option("--agent <spec>", "the agent, in the same forms", "lookahead:gamma=0.9")
    .addOption(roundsFlag(1e6))
    .addOption(numberFlag("--seed <s>", "decides every draw", { min: 0, whole: true }).default(1))
    .addOption(gridFlag())
    .addOption(jsonFlag())
    .action(
      async (
        source: string,
        {
          principal,
          agent,
          rounds,
          seed,
        }: { principal: string; agent: string; rounds: number; seed: number },
      ) => {
        const { loadScenario } = await import("../../shared/scenario/load-scenario.js");
        const { playEmbedded } = await import("../play-embedded.js");
        const request = { scenario: loadScenario(source), principal, agent, rounds, seed };
        console.log(JSON.stringify((await playEmbedded(request)).result));
      },
    );
}
