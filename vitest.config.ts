import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Many tests wait on child processes, so one worker for each core, where vitest leaves one idle.
    maxWorkers: "100%",
    include: ["test/**/*.test.ts"],
    // A developer's own Redis must not take the place of the tests' private ones.
    env: { SEXTANT_REDIS_URL: "" },
    // Generous, because no test measures time: a limit here only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
