import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { PACKAGE_ROOT } from "../shared/package-root.js";

const SOURCES = ["cli", "services", "shared", "infra"].flatMap((folder) =>
  readdirSync(join(PACKAGE_ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
    .map((file) => join(folder, file)),
);

function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(join(PACKAGE_ROOT, file), "utf8"))
    .importedFiles.map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, ".ts")))
    .filter((imported) => SOURCES.includes(imported));
}

it("no file imports itself, however indirectly, and not even for a type", () => {
  const cycles = [];
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!cleared.has(file))
      for (const imported of importsOf(file)) visit(imported, [...trail, file]);
    cleared.add(file);
  };
  for (const file of SOURCES) visit(file, []);
  expect(SOURCES.length).toBeGreaterThan(50);
  expect(cycles).toEqual([]);
});
