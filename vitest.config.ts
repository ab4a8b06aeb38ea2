import { defineConfig } from "vitest/config";

// For the editor's test runner and `npx vitest`. `npm run check` does not read this file.
export default defineConfig({
  test: {
    include: ["exercises/*/*/exercise.test.ts"],
    setupFiles: ["scripts/harness/vitest-setup.ts"],
  },
});
