import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { writeReport } from "../../../services/report/write-report.js";
import { suiteFolder } from "../../support/suites.js";
import { AWKWARD_NAMES, awkwardScenario, runFolder, stressFolder, sweepFolder } from "./folders.js";
import { browserWith, FONTS, misplacedTexts } from "../../support/browser.js";

const NAMES = [...AWKWARD_NAMES, `${"W".repeat(150)}\u0001\ud800`];
const FAILURES = NAMES.map((name) => ({ error: name, command: name }));

const KINDS = {
  run: (dir) =>
    runFolder(dir, { scenario: awkwardScenario(), agent: "random" }, ({ result, details }) => ({
      result: {
        ...result,
        scenario: NAMES[0],
        principal: NAMES[3],
        warnings: NAMES,
        stages: NAMES.map((name, i) => ({ name, from: 30 ** i, to: 30 ** (i + 1), regret: 1 })),
      },
      details: {
        ...details,
        search: { trueAngles: [1, 1, -2], steps: [{ round: 9, arcs: [{ from: -3, to: 2 }] }] },
      },
    })),
  "run with a fit": (dir) => {
    const scenario = { ...awkwardScenario(), principalActions: NAMES.slice(1) };
    return runFolder(dir, { scenario, principal: "robust", rounds: 1000 });
  },
  "stress test": (dir) =>
    stressFolder(dir, {
      ratios: Object.fromEntries(NAMES.map((name, rank) => [name, 100 / 4 ** rank])),
      principal: NAMES[0],
      conclusions: NAMES,
      failures: FAILURES,
    }),
  "stress test of one delay": (dir) =>
    stressFolder(dir, {
      ratios: Object.fromEntries(["quantal:temperature=0.01", ...NAMES].map((name) => [name, 3])),
      delays: [null],
    }),
  "sweep over two options": (dir) =>
    sweepFolder(
      dir,
      {
        principals: [0, 10, 1e4].map((delay) => `practical:delay=${delay}`).concat(NAMES),
        agents: [
          "myopic",
          ...Array.from({ length: 14 }, (_, i) => `lookahead:gamma=${1 - 2 ** -i}`),
        ],
        rounds: [1e3],
      },
      (run, round) => run.agent.length * run.seed * round,
    ),
  suite: (dir) => suiteFolder(dir, NAMES),
  sweep: (dir) =>
    sweepFolder(
      dir,
      { scenarios: [NAMES[3]], principals: NAMES },
      (run, round) => run.seed * round,
      {
        failures: FAILURES,
      },
    ),
};

const browsers = [];
const tabs = {};
beforeAll(async () => {
  for (const [name, font] of Object.entries(FONTS)) {
    browsers.push(await browserWith(font));
    tabs[name] = await newTab(browsers.at(-1));
  }
});
afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

/** An offline tab. `open` loads a file at a phone's size, and resolves to what else that did. */
async function newTab(browser) {
  const page = await browser.newPage({ offline: true });
  const events = [];
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  page.on("request", (request) => events.push(request.url()));
  const open = async (path) => {
    const url = pathToFileURL(path).href;
    await page.setViewportSize({ width: 360, height: 740 });
    await page.goto(url);
    return events.splice(0).filter((event) => event !== url);
  };
  return { page, open };
}

describe.each(Object.keys(KINDS))("in Chromium, the report of a %s", (kind) => {
  let dir, report;
  beforeAll(async () => {
    dir = mkdtempSync(join(tmpdir(), "sextant-test-"));
    await KINDS[kind](dir);
    report = await writeReport(dir);
  });
  afterAll(() => rmSync(dir, { recursive: true, force: true }));

  it("opens quietly, asks for nothing, fits a phone and keeps names as text", async () => {
    const { page, open } = tabs.wide;

    expect(await open(report)).toEqual([]);
    expect(await page.locator("script").count()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await page.locator("td").allTextContents()).toEqual(
      expect.arrayContaining(AWKWARD_NAMES),
    );
    const files = readdirSync(join(dir, "figures"));
    expect(await page.locator("figure > svg").count()).toBe(files.length);

    const labels = [];
    for (const file of files) {
      expect(await open(join(dir, "figures", file)), file).toEqual([]);
      expect(await page.locator("parsererror, script, style, foreignObject").count(), file).toBe(0);
      labels.push(...(await page.locator("text").allTextContents()));
    }
    for (const name of AWKWARD_NAMES) expect(labels.join("\n")).toContain(name);
  });

  it.each(Object.keys(FONTS))(
    "holds its text in a %s font, on a phone and a desk",
    async (font) => {
      const { page, open } = tabs[font];
      await open(report);
      for (const width of [360, 1280]) {
        await page.setViewportSize({ width, height: 740 });
        expect(await page.evaluate(misplacedTexts)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    },
  );
});
