import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { PACKAGE_ROOT } from "../shared/package-info.js";
import { BIN, scratchFolder } from "./support/sextant.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(PACKAGE_ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => join("docs", file)),
].map((path) => ({ path, text: readFileSync(join(PACKAGE_ROOT, path), "utf8") }));

/** A first line such as `// mine.mjs` or `# market.yaml` says where the reader saves the block. */
const FILE_NAME = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/;

function blocksOf(text) {
  return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));
}

/** A folder as a reader has it: the examples at hand, both packages installed, `sextant` on the path. */
function readersFolder() {
  const folder = scratchFolder();
  cpSync(join(PACKAGE_ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(PACKAGE_ROOT, join(folder, "node_modules/sextant-sim"));
  symlinkSync(BIN, join(bin, "sextant"));
  const PATH = bin + delimiter + process.env.PATH;
  return { cwd: folder, env: { ...process.env, PATH, PYTHONPATH: join(PACKAGE_ROOT, "python") } };
}

// Blocks marked `sh` are run. Those marked `bash` need a server, a network or minutes.
describe("the commands work, in order, on", () => {
  for (const { path, text } of PAGES.filter((page) => page.text.includes("```sh\n"))) {
    it(path, async () => {
      const shell = readersFolder();
      for (const { language, code } of blocksOf(text)) {
        const file = FILE_NAME.exec(code)?.[1];
        if (language === "sh") {
          const run = promisify(execFile)("bash", ["-euo", "pipefail", "-c", code], shell);
          await expect(run, code).resolves.toHaveProperty("stdout");
        } else if (file) {
          mkdirSync(dirname(join(shell.cwd, file)), { recursive: true });
          writeFileSync(join(shell.cwd, file), code);
        }
      }
    });
  }
});

it("every link and every source path in the docs leads somewhere", () => {
  const dead = PAGES.flatMap(({ path, text }) => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) =>
      join(dirname(path), link),
    );
    const sources = [
      ...text.matchAll(
        /`((?:cli|lib|python|services|shared|infra|test|proto|examples)\/[\w./-]+)`/g,
      ),
    ];
    return [...links, ...sources.map(([, source]) => source)]
      .filter((target) => !existsSync(join(PACKAGE_ROOT, target)))
      .map((target) => `${path}: ${target}`);
  });
  expect(dead).toEqual([]);
});

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replaceAll(/[^\w -]/g, "")
    .replaceAll(" ", "-");

it("every link to a section names a heading of that page", () => {
  const sections = PAGES.flatMap(({ path, text }) =>
    [...text.replaceAll(/^```.*?^```/gms, "").matchAll(/^#+ (.*)$/gm)].map(
      ([, heading]) => `${path}#${anchorOf(heading)}`,
    ),
  );
  const dead = PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(#[^)]+)\)/g)]
      .map(([, page, anchor]) => (page ? join(dirname(path), page) : path) + anchor)
      .filter((target) => !sections.includes(target))
      .map((target) => `${path}: ${target}`),
  );
  expect(dead).toEqual([]);
});
