/** A stress test's findings for a terminal. */
import { BASELINE } from "../../lib/stress/pairings.js";
import { marginOf } from "../../shared/math/statistics.js";
import {
  type Comparison,
  type Measured,
  type PatienceCell,
  type StressFindings,
} from "../../shared/stored/stress/findings.js";
import { amount, counted, percent } from "../../shared/text/numbers.js";
import { printable } from "../../shared/text/printable.js";
import { ABOUT_EVIDENCE, agentLabel, verdictInWords } from "../../shared/text/verdicts.js";
import { table } from "./table.js";

const MOST_ERRORS = 5;

export function formatFindings(findings: StressFindings): string {
  const { principal, scenario, rounds, seeds, conclusions, worstCase, notes } = findings;
  const size = `${counted(rounds, "round")}, ${counted(seeds, "seed")}`;
  const sections = [
    [printable(`Stress test of ${principal} on ${scenario}: ${size}`)],
    conclusions.map(printable),
    agentTable(findings),
    patienceTable(findings.patienceByDelay),
    tacticList(findings),
    worstCase === null
      ? []
      : [`The worst run had regret ${amount(worstCase.regret)}:`, indented(worstCase.command)],
    failureList(findings.failures),
    notes.map((note) => printable(`Note: ${note}`)),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function agentTable({ agents, seeds }: StressFindings): string[] {
  const rows = agents.map((matchup) => {
    const { agent, verdict, comparison } = matchup;
    if (comparison === null) return [agentLabel(agent), ...Array<string>(7).fill(""), verdict];
    const { regret, unavoidable, harm, lossShare, agentGain } = comparison;
    if (agent === BASELINE) return [agent, amount(regret.mean)];
    const partial = comparison.seeds < seeds ? ` (${counted(comparison.seeds, "seed")})` : "";
    return [
      agentLabel(agent),
      amount(regret.mean),
      unavoidable > 0 ? amount(unavoidable) : "",
      ...withInterval(harm),
      lossShare === null ? "" : percent(Number(lossShare.toFixed(6))),
      ...withInterval(agentGain),
      verdictInWords(matchup) + partial,
    ];
  });
  const header = [
    "agent",
    "her regret",
    "unavoidable",
    "harm",
    "",
    "her loss",
    "his gain",
    "",
    "verdict",
  ];
  const title = seeds > 1 ? "with 95% intervals" : "from one seed, so without intervals";
  return [
    `Each agent beside the myopic one, ${title}:`,
    table([header, ...rows], "lrrrlrrl"),
    "  Harm is her extra regret less the unavoidable, and her loss is that over her optimal reward.",
    "  His gain is for a round, undiscounted. He may profit at his gamma although it is negative.",
  ];
}

function withInterval(measured: Measured): [string, string] {
  const margin = marginOf(measured);
  return [amount(measured.mean), margin ? `± ${amount(Number(margin.toPrecision(2)))}` : ""];
}

function patienceTable(cells: readonly PatienceCell[]): string[] {
  const delays = [...new Set(cells.map(({ delay }) => delay))];
  if (delays.length === 0) return [];
  const gammas = [...new Set(cells.map(({ gamma }) => gamma))];
  const rows = delays.map((delay) => {
    const row = cells.filter((cell) => cell.delay === delay);
    return [String(delay ?? "her own"), myopicRegret(row), ...row.map(patienceEntry)];
  });
  return [
    "Her regret at each delay against the myopic agent, and against the agent who earns most at each gamma:",
    table([["delay", "myopic", ...gammas.map((gamma) => `gamma ${gamma}`)], ...rows], "lr"),
    ...ABOUT_EVIDENCE.map((line) => `  ${line}`),
  ];
}

function myopicRegret(row: readonly PatienceCell[]): string {
  const comparison = row.find((cell) => cell.comparison !== null)?.comparison;
  return comparison ? amount(comparison.regret.mean - comparison.extraRegret.mean) : "";
}

function patienceEntry(cell: PatienceCell): string {
  if (cell.comparison === null) return cell.verdict;
  return `${relativeRegret(cell.comparison)} ${cell.verdict}, ${cell.evidence}`;
}

function relativeRegret({ regretRatio, extraRegret: { mean } }: Comparison): string {
  return regretRatio ? `×${amount(regretRatio.mean)}` : `${mean < 0 ? "" : "+"}${amount(mean)}`;
}

/** The tactics that pay against her as she was given. */
function tacticList({ patienceByDelay }: StressFindings): string[] {
  return patienceByDelay.flatMap(({ gamma, delay, search }) => {
    if (delay !== null || search === null || search.agent === BASELINE) return [];
    return [
      printable(`The best tactic found at gamma ${gamma}: ${search.words}`),
      indented(search.command),
    ];
  });
}

/** Each distinct error once, with the first run that met it. */
function failureList(failures: StressFindings["failures"]): string[] {
  const errors = [...new Set(failures.map(({ error }) => error))];
  const lines = errors.slice(0, MOST_ERRORS).flatMap((error) => {
    const alike = failures.filter((failure) => failure.error === error);
    const summary = `${counted(alike.length, "run")} failed: ${error}`;
    return [printable(summary), indented(alike[0].command)];
  });
  return errors.length > MOST_ERRORS ? [...lines, "--json lists the other failures."] : lines;
}

function indented(line: string): string {
  return `  ${printable(line)}`;
}
