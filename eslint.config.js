import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const SERVICES = ["principal", "agent", "environment", "sweep"];
const SOURCE = ["cli/**/*.ts", "services/**/*.ts", "shared/**/*.ts", "infra/**/*.ts"];
const NODE_GLOBALS = ["console", "process", "performance", "URL", "Buffer", "setTimeout"];

/** Forbids the files under `folder` to import from the folders named in `forbidden`. */
function layer(folder, forbidden) {
  const pattern = {
    regex: `^(\\.\\./)+(services/)?(${forbidden.join("|")})/`,
    message: "Imports run one way, cli → services → shared, and no service imports another.",
  };
  return {
    files: [`${folder}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "shared/wire/generated"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["**/*.js", "**/*.mjs"],
    languageOptions: {
      globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, "readonly"])),
    },
  },
  {
    files: SOURCE,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error",
      eqeqeq: "error",
    },
  },
  layer("shared", ["cli", "infra", "services"]),
  layer("infra", ["cli", "services"]),
  SERVICES.map((name) =>
    layer(`services/${name}`, ["cli", "infra", ...SERVICES.filter((other) => other !== name)]),
  ),
);
