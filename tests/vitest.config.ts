import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL("..", import.meta.url));
const SLOW = { course: "whole-course", browser: "browser", install: "install", windows: "windows" };

function project(name, options) {
  const common = {
    setupFiles: ["scripts/harness/vitest-setup.ts"],
    testTimeout: 150_000,
    hookTimeout: 150_000,
  };
  return { test: { name, root, ...common, ...options } };
}

export default defineConfig({
  test: {
    root,
    projects: [
      project("tool", {
        include: ["tests/**/*.test.ts"],
        exclude: Object.values(SLOW).map((folder) => `tests/${folder}/**`),
        // Most of the time is spent waiting for child processes.
        maxWorkers: Math.min(availableParallelism() + 1, 6),
      }),
      // Each file of these keeps several cores busy by itself.
      ...Object.entries(SLOW).map(([name, folder]) =>
        project(name, {
          include: [`tests/${folder}/*.test.ts`],
          fileParallelism: false,
          testTimeout: 600_000,
          expect: { poll: { timeout: 30_000 } },
        }),
      ),
    ],
  },
});
