import { expect, test } from "vitest";
import { foldlings } from "../support/cli.ts";
import { pristineCourse } from "../support/pristine.ts";

test("verify is clean on the real course", async () => {
  const { stdout, stderr, code } = await foldlings(pristineCourse(), "verify", "--timeout", "60");
  expect(stdout + stderr).toMatch(/^✓ The course is sound/);
  expect(code).toBe(0);
});
