import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { simulate } from "../../../lib/index.js";
import { playEmbedded } from "../../../lib/run/play-embedded.js";
import { InputError } from "../../../shared/errors.js";
import { PLAYERS, pythonFile, twins, unnamed } from "../../support/players.js";
import { until } from "../../support/redis.js";
import { play, requestFor } from "../../support/runs.js";
import { scratchFolder, sextant, startSextant } from "../../support/sextant.js";
import { isRunning } from "../../support/sweeps.js";

/** A game in which lying to these principals pays. */
const scenario = "random:types=3,actions=4,seed=5";
const LOOKAHEAD = "lookahead:gamma=0.9,budget=1e5";
const failureOf = (run) =>
  run.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe("a Python player", () => {
  it.each(["Moody,every=2", "Planner"])("plays the agent %s as a module does", async (name) => {
    const [python, module] = twins("agent", name);
    const run = { principal: "practical:delay=3", rounds: 300 };
    const result = await play({ ...run, agent: python });
    expect(unnamed(result)).toEqual(unnamed(await play({ ...run, agent: module })));
    expect(result.deviations.rounds).toBeGreaterThan(0);
    if (name === "Planner") expect(result.warnings).toContain("heard 300");
  });

  it.each(["Shifter", "Shifter,forks=0", "Reader"])(
    "is attacked as the principal %s as a module is",
    async (name) => {
      const [python, module] = twins("principal", name);
      const run = { scenario, agent: LOOKAHEAD, rounds: name === "Reader" ? 40 : 12 };
      const result = await play({ ...run, principal: python });
      expect(unnamed(result)).toEqual(unnamed(await play({ ...run, principal: module })));
      expect(result.deviations.rounds).toBeGreaterThan(0);
    },
  );

  it("hears every round, and keeps one process for all runs", async () => {
    const agent = pythonFile(`
import os, sextant
class Counter(sextant.Agent):
    total = 0
    def pick(self, s): return s.best_report
    def learn(self, round): self.total += round.reward
    def summary(self): return sextant.Summary([str(os.getpid()), str(self.total)])`);
    const first = await play({ agent, rounds: 7 });
    const second = await play({ agent, rounds: 1 });
    expect(Number(first.warnings[1])).toBeCloseTo(7 * first.agentReward, 12);
    expect(Number(second.warnings[1])).toBe(second.agentReward);
    expect(second.warnings[0]).toBe(first.warnings[0]);
  });

  it("is loaded once as a principal, and once more when an agent first copies her", async () => {
    const principal = pythonFile(`
import sextant
with open(__file__ + ".loads", "a") as file: file.write("x")
class Still(sextant.Principal):
    def choose(self): return 0
    def update(self, seen): pass`);
    const loadsAfter = async (agent) => {
      await play({ scenario, principal, agent, rounds: 2 });
      return readFileSync(`${principal}.loads`, "utf8").length;
    };
    expect([await loadsAfter("myopic"), await loadsAfter("myopic")]).toEqual([1, 1]);
    expect([await loadsAfter(LOOKAHEAD), await loadsAfter(LOOKAHEAD)]).toEqual([2, 2]);
  });

  it("may print, import a sibling and use the global generator, and is still foreseen", async () => {
    const principal = pythonFile(`
import os, random, sextant
from helper import shift
talk = print if "TALK" in os.environ else len
talk("loading")
class Dicey(sextant.Principal):
    def __init__(self): self.coins, self.earned = random, 0
    def choose(self):
        talk("choosing")
        return shift(self.coins.randrange(4), self.earned)
    def update(self, seen): self.earned += int(seen.reward)
    def summary(self): os.write(1, b"raw\\n" * (talk is print))
if __name__ == "__main__": raise SystemExit("run as a script")`);
    writeFileSync(join(principal, "../helper.py"), "def shift(x, by): return (x + by) % 4");
    const args = [scenario, "--principal", principal, "--rounds", "30"];
    const { stdout, stderr } = await sextant(["run", ...args, "--agent", LOOKAHEAD, "--json"], {
      env: { ...process.env, TALK: "1" },
    });
    const again = await play({ scenario, principal, agent: LOOKAHEAD, rounds: 30 });
    expect(unnamed(JSON.parse(stdout))).toMatchObject(unnamed(again));
    expect(again.deviations.rounds).toBeGreaterThan(0);
    // Her own thirty, and at most the first of the copy that all others descend from.
    expect([30, 31]).toContain(stderr.match(/choosing/g).length);
    expect(stderr).toMatch(/loading[^]*raw/);
  });

  it("has a stream of its own from a generator that loads late, and may answer in arrays", async () => {
    const principal = pythonFile(`
import sextant
class Late(sextant.Principal):
    earned = 0
    def choose(self):
        import torch
        return torch.nearly_one_hot((torch.draw() + self.earned) % 4)
    def update(self, seen): self.earned += int(seen.reward)`);
    mkdirSync(join(principal, "../torch"));
    writeFileSync(
      join(principal, "../torch/__init__.py"),
      `import array, random
_source = random.Random()
get_rng_state, set_rng_state, manual_seed = _source.getstate, _source.setstate, _source.seed
def draw(): return _source.randrange(10**6)
def nearly_one_hot(at): return array.array("f", [0.7 if x == at else 0.1 for x in range(4)])`,
    );
    const run = { scenario, principal, agent: LOOKAHEAD, rounds: 20 };
    expect(unnamed(await play(run))).toEqual(unnamed(await play(run)));
  });

  it.each([1, 0])("holds few copies, and none after a run, with forks=%i", async (forks) => {
    const principal = pythonFile(`
import weakref, sextant
alive = weakref.WeakSet()
class Counted(sextant.Principal):
    forks, earned = ${forks}, 0
    def choose(self):
        alive.add(self)
        with open(__file__ + ".alive", "a") as file: print(len(alive), file=file)
        return self.earned % 4
    def update(self, seen): self.earned += int(seen.reward)`);
    const counts = () => {
      const text = readFileSync(`${principal}.alive`, "utf8");
      writeFileSync(`${principal}.alive`, "");
      return text.trim().split("\n").map(Number);
    };
    const copies = [];
    const hoarder = ({ buildPrincipal }) => {
      const root = buildPrincipal();
      const pay = (copy, reward) => {
        const tallies = [{ report: 0, principalAction: 0, outcome: 1, reward, count: 1 }];
        copy.observe([{ kind: "tallies", tallies }]);
        return copy.commit().blocks[0].mechanism[0].indexOf(1);
      };
      for (let made = 0; made < 400; made++) {
        copies.push(root.fork?.() ?? buildPrincipal());
        copies[made].commit();
        pay(copies[made], made);
      }
      expect(pay(copies[1], 2)).toBe(3);
      return { pick: () => 0 };
    };
    const run = { scenario, principal, rounds: 1 };
    await simulate({ ...run, agent: hoarder });
    const most = Math.max(...counts());
    expect(most).toBeGreaterThan(250);
    expect(most).toBeLessThan(260);
    const modest = ({ buildPrincipal }) => (buildPrincipal().commit(), { pick: () => 0 });
    await simulate({ ...run, agent: modest });
    expect(counts()).toEqual([1, 1]);
  });
});

describe("a Python player's faults", () => {
  const UNRULY = `import os, subprocess, sys, time, sextant
class Unruly(sextant.Agent, sextant.Principal):
    def pick(self, s=None):
        flaw = self.options.get("flaw")
        if flaw == "throws": return 1 // 0
        if flaw == "exits": sys.exit(3)
        if flaw == "dies": os._exit(4)
        if flaw == "hangs":
            helper = subprocess.Popen(["sleep", "600"])
            with open(self.options["pids"], "w") as file: print(os.getpid(), helper.pid, file=file)
            time.sleep(600)
        return {"none": None, "nan": [float("nan")] * 4}.get(flaw, 0)
    def choose(self): return self.pick()
    def update(self, seen): pass`;
  const pidsIn = (file) => readFileSync(file, "utf8").trim().split(" ").map(Number);

  it.each(["agent", "principal"])(
    "are named with their line, and spare the next %s",
    async (role) => {
      const file = pythonFile(UNRULY);
      for (const [flaw, message] of [
        ["throws", /ZeroDivisionError: .* \(mine\.py:5\)$/],
        ["exits", /it called exit\(3\) \(mine\.py:6\)$/],
        ["none", /(pick|choose)\(\) must be a whole number from 0 to \d, but is None$/],
        ["nan", /must be .* but is \[nan/],
        ["dies", new RegExp(`^The ${role} ".*dies" exited with status 4\\.$`)],
      ]) {
        const error = await failureOf(play({ [role]: `${file}:flaw=${flaw}`, rounds: 2 }));
        expect(error.message).toMatch(message);
        expect(error).not.toBeInstanceOf(InputError);
      }
      expect((await play({ [role]: file, rounds: 2 })).rounds).toBe(2);
    },
  );

  it.each(["agent", "principal"])("a hanging %s is ended, and says where", async (role) => {
    const pids = join(scratchFolder(), "pids");
    const request = requestFor({ [role]: `${pythonFile(UNRULY)}:flaw=hangs,pids=${pids}` });
    const error = await failureOf(playEmbedded(request, undefined, { replyTimeout: 1.5 }));
    expect(error.message).toMatch(/did not answer within 1\.5 s.* It was at mine\.py:11\.$/);
    await until(() => !pidsIn(pids).some(isRunning));
  });

  it("of a copy that hangs end her second process, and say where", async () => {
    const pids = join(scratchFolder(), "pids");
    const principal = `${pythonFile(UNRULY)}:flaw=hangs,pids=${pids}`;
    const agent = ({ buildPrincipal }) => buildPrincipal().commit();
    const error = await failureOf(simulate({ principal, agent, replyTimeout: 1 }));
    expect(error.message).toMatch(/did not answer within 1 s.* It was at mine\.py:11\./);
    await until(() => !pidsIn(pids).some(isRunning));
  });

  it("leave no process behind even if Sextant is killed", async () => {
    const pids = join(scratchFolder(), "pids");
    writeFileSync(pids, "");
    const { child } = startSextant([
      "run",
      "--principal",
      `${pythonFile(UNRULY)}:flaw=hangs,pids=${pids}`,
    ]);
    await until(() => pidsIn(pids).length === 2);
    expect(pidsIn(pids).every(isRunning)).toBe(true);
    child.kill("SIGKILL");
    await until(() => !pidsIn(pids).some(isRunning));
  });

  it.each([
    ["\ndef (:", /mine\.py does not load: SyntaxError: .*\(mine\.py:2\)/],
    ["import absent_module", /No module named 'absent_module' \(mine\.py:1\).*SEXTANT_PYTHON/],
    ["x = 1", /has no agent\. Derive a class from sextant\.Agent/],
    ["import sextant\nclass A(sextant.Agent): pass", /A needs pick\(\)/],
    [readFileSync(join(PLAYERS, "twins.py"), "utf8"), /Moody, Planner\. Choose one, .*:class=/],
  ])("are bad input if there is no player to be had (%#)", async (source, message) => {
    const error = await failureOf(play({ agent: pythonFile(source) }));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it("include a SEXTANT_PYTHON that is not there", async () => {
    const env = { ...process.env, SEXTANT_PYTHON: "./no-python" };
    const { code, stderr } = await sextant(["run", "--agent", pythonFile("")], { env });
    expect([code, stderr]).toEqual([2, expect.stringContaining("SEXTANT_PYTHON is ./no-python")]);
  });
});

describe("exec:command=", () => {
  const byHand = (words) => `exec:command="${process.execPath}" '${PLAYERS}/by-hand.mjs' ${words}`;

  it("passes arguments with spaces and commas, and through no shell", async () => {
    const agent = byHand(`"a b" c=1,d=2 e\\ f $HOME;`);
    const result = await play({ agent, principal: "oracle", rounds: 50 });
    expect(result.warnings).toEqual(["a b", "c=1,d=2", "e f", "$HOME;"]);
    expect(result.deviations.rounds).toBe(0);
  });

  it.each([
    [byHand("chatty"), /not a Reply with a version: Starting up\n.*standard error/],
    [byHand("vague"), /cannot be read: .*Choice\.index: not an integer: 0\.5/],
    ["exec:command=no-such-program x", /no executable "no-such-program" on the PATH/],
    ['exec:command=sh "x', /a " that is never closed/],
    ["exec:sh", /names no program; write exec:command=/],
  ])("says what is wrong (%#)", async (agent, message) => {
    expect((await failureOf(play({ agent, rounds: 2 }))).message).toMatch(message);
  });
});
