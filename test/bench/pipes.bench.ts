/** A Python player's round, against two bare exchanges of a line with the same Python. */
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pythonProgram } from "../../lib/plugins/python.js";
import { playEmbedded } from "../../lib/run/play-embedded.js";
import { PACKAGE_ROOT } from "../../shared/package-info.js";
import { loadScenario } from "../../shared/scenario/load-scenario.js";
import { median, seconds, show } from "./measure.js";

const ROUNDS = 3000;
const REPEATS = 9;

const AGENT = `import time, sextant
class Myopic(sextant.Agent):
    def pick(self, situation): return situation.best_report
    def reply(self, situation): return situation.best_action
    def learn(self, round): self.reward = round.reward
    def summary(self): return sextant.Summary([str(time.process_time())])
`;
const PRINCIPAL = `${readFileSync(join(PACKAGE_ROOT, "examples/plugins/ucb.py"), "utf8")}
    def summary(self): return sextant.Summary([str(time.process_time())])
import time
`;
const ECHO = `import sys, time
for line in sys.stdin:
    sys.stdout.write("%r\\n" % time.process_time() if line == "time\\n" else line)
    sys.stdout.flush()
`;

const folder = mkdtempSync(join(tmpdir(), "sextant-bench-"));
const agent = join(folder, "myopic.py");
const principal = join(folder, "ucb.py");
writeFileSync(agent, AGENT);
writeFileSync(principal, PRINCIPAL);

const echo = spawn(pythonProgram("agent", agent).file, ["-c", ECHO]);
let hear;
echo.stdout.setEncoding("utf8").on("data", (line) => hear(line));
const exchange = (line) => new Promise((resolve) => ((hear = resolve), echo.stdin.write(line)));

// Each resolves to the processor time that its Python has used so far.
async function bare() {
  const line = `${"x".repeat(100)}\n`;
  for (let sent = 0; sent < 2 * ROUNDS; sent++) await exchange(line);
  return Number(await exchange("time\n"));
}
const play = (source, players) => {
  const scenario = loadScenario(source);
  const request = {
    scenario,
    principal: "uniform",
    agent: "myopic",
    ...players,
    rounds: ROUNDS,
    seed: 1,
  };
  return async () => Number((await playEmbedded(request)).result.warnings.at(-1));
};

const LARGE = "random:types=5,actions=30,seed=1";
const works = [
  { name: "two bare exchanges", run: bare, python: "echo" },
  { name: "a live agent, freelancers", run: play("freelancers", { agent }), python: "agent" },
  { name: "a live agent, 5 × 30", run: play(LARGE, { agent }), python: "agent" },
  { name: "ucb.py, freelancers", run: play("freelancers", { principal }), python: "principal" },
  { name: "ucb.py, 5 × 30", run: play(LARGE, { principal }), python: "principal" },
].map((work) => ({ ...work, wall: [], processor: [] }));

const used = {};
for (let repeat = 0; repeat <= REPEATS; repeat++) {
  for (const { run, python, wall, processor } of works) {
    const [here, there] = [process.cpuUsage(), used[python]];
    const took = await seconds(async () => (used[python] = await run()));
    const { user, system } = process.cpuUsage(here);
    if (repeat === 0) continue;
    wall.push(took);
    processor.push((user + system) / 1e6 + used[python] - there);
  }
}
echo.stdin.end();
rmSync(folder, { recursive: true });

const cells = (samples, base) => [
  `${Math.round((1e6 * median(samples)) / ROUNDS)} µs`,
  (median(samples) / median(base)).toFixed(2),
];
show("A round with a Python player, referee and checks included", [
  ["", "wall time", "ratio", "processor time", "ratio"],
  ...works.map(({ name, wall, processor }) => [
    name,
    ...cells(wall, works[0].wall),
    ...cells(processor, works[0].processor),
  ]),
]);
