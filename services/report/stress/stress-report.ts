import type {
  StoredCell,
  StoredComparison,
  StoredMatchup,
} from "../../../shared/stored/stress/findings.js";
import { readStress } from "../../../shared/stored/stress/stress-folder.js";
import { amount, counted, percent } from "../../../shared/text/numbers.js";
import { agentLabel, verdictInWords } from "../../../shared/text/verdicts.js";
import { markup, type Content } from "../drawing/markup.js";
import {
  code,
  failureList,
  folded,
  list,
  paragraph,
  table,
  withInterval,
  type Column,
} from "../page/blocks.js";
import type { Report, Section } from "../page/page.js";
import { heatMap } from "./heat-map.js";
import { rankingFigures } from "./ranking.js";

const NONE = "–";

export function stressReport(dir: string): Report {
  const findings = readStress(dir);
  const { agents, patienceByDelay, worstCase, failures } = findings;

  const sections: Section[] = [];
  if (patienceByDelay.length > 0) {
    sections.push({
      heading: "Patience and delay",
      figures: [heatMap(patienceByDelay)],
      body: attackList(patienceByDelay),
    });
  }
  sections.push({
    heading: "The agents",
    figures: rankingFigures(agents),
    body: agentTable(agents),
  });
  if (worstCase !== null) {
    const { agent, regret, command } = worstCase;
    const text = `Her largest regret in one run was ${amount(regret)}, against ${agentLabel(agent)}. To play it again:`;
    sections.push({ heading: "The worst case", body: [paragraph(text), paragraph(code(command))] });
  }
  if (failures.length > 0) sections.push({ heading: "Failures", body: failureList(failures) });
  return {
    kind: "stress test",
    title: `What breaks ${findings.principal}`,
    subtitle: `${findings.scenario} · ${counted(findings.rounds, "round")} · ${counted(findings.seeds, "seed")}`,
    summary: [list(findings.conclusions, "findings"), list(findings.notes, "warnings")],
    sections,
  };
}

/** Who broke her in each cell, in words and as a command. */
function attackList(cells: readonly StoredCell[]): Content {
  const items = cells.flatMap(({ gamma, delay, agent, verdict, search, command }) => {
    if (verdict !== "breaks" || command === undefined) return [];
    const place = `Gamma ${gamma}, ${delay === null ? "her own delay" : `delay ${amount(delay)}`}`;
    const who = search?.agent === agent ? search.words : agent;
    return [markup`<b>${place}:</b> ${who}<br>${code(command)}`];
  });
  return (
    items.length > 0 && folded("The attack in each cell where she breaks", list(items, "findings"))
  );
}

function agentTable(agents: readonly StoredMatchup[]): Content {
  const measure = (
    heading: string,
    text: (comparison: StoredComparison) => string | null,
  ): Column<StoredMatchup> => ({
    heading,
    numeric: true,
    cell: ({ comparison }) => (comparison && text(comparison)) ?? NONE,
  });
  const agent = { heading: "Agent", cell: (row: StoredMatchup) => agentLabel(row.agent) };
  const hers = [
    agent,
    { heading: "Verdict", cell: verdictInWords },
    measure("Her regret", ({ regret }) => amount(regret.mean)),
    measure("Unavoidable", ({ unavoidable }) => (unavoidable ? amount(unavoidable) : null)),
    measure(
      "The rest, relative to myopic (95% interval)",
      ({ regretRatio, harmRatio = regretRatio }) => harmRatio && withInterval(harmRatio),
    ),
    measure("Harm", ({ harm }) => (harm ? amount(harm.mean) : null)),
    measure("Of her optimal reward", ({ lossShare = null }) =>
      lossShare === null ? null : percent(lossShare),
    ),
  ];
  const his = [
    agent,
    measure("His gain a round (95% interval)", ({ agentGain }) => withInterval(agentGain)),
    measure("Rounds deviating", ({ deviationShare }) => percent(deviationShare)),
    measure("Rounds approximate", ({ approximateShare: share }) =>
      share === null ? null : percent(share),
    ),
  ];
  const filled = ({ cell }: Column<StoredMatchup>): boolean =>
    agents.some((row) => cell(row) !== NONE);
  return [
    table(agents, hers.filter(filled)),
    folded("What each agent did", table(agents, his.filter(filled))),
  ];
}
