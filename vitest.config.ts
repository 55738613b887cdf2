import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Generous, because no test measures time: a limit here only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
