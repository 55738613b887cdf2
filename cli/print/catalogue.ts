import { AGENTS } from "../../services/agent/registry.js";
import { PRINCIPALS } from "../../services/principal/registry.js";
import { listExamples } from "../../shared/scenario/load-scenario.js";
import type { Options } from "../../shared/strategy/options.js";
import { table } from "./table.js";

interface Entry {
  readonly name: string;
  readonly description: string;
  readonly options: Options;
}

/** What `sextant list` prints. */
export function catalogue(): string {
  const examples = listExamples().map(({ name, description }) => [name, description]);
  return [
    `Principals\n${strategies(PRINCIPALS)}`,
    `Agents\n${strategies(AGENTS)}`,
    `Examples\n${table(examples)}`,
    "Give options as name:key=value,key=value, for example --agent lookahead:gamma=0.99",
  ].join("\n\n");
}

/** Each option is explained once, under the first strategy that takes it. */
function strategies(registry: readonly Entry[]): string {
  const explained = new Set<string>();
  const rows = registry.flatMap(({ name, description, options }) => {
    const fresh: string[][] = [];
    const repeated: string[] = [];
    for (const [key, option] of Object.entries(options)) {
      const shown = typeof option.default === "number" || typeof option.default === "string";
      const usage = shown ? `${key}=${String(option.default)}` : key;
      if (explained.has(option.description)) repeated.push(usage);
      else fresh.push([`  ${usage}`, option.description]);
      explained.add(option.description);
    }
    return [
      [name, description],
      ...(repeated.length > 0 ? [["", repeated.join(" ")]] : []),
      ...fresh,
    ];
  });
  return table(rows);
}
