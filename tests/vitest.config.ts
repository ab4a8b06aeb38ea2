import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/browser/**", "tests/install/**"],
    setupFiles: ["scripts/harness/vitest-setup.ts"],
    // Most of the time is spent waiting for child processes.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    testTimeout: 150_000,
    hookTimeout: 150_000,
  },
});
