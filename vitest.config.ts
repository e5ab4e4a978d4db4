import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["node_modules/**", "dist/**"],
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: "100%",
    // Generous because tests start processes and read whole suites; no test asserts on time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
