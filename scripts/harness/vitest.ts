import { chai } from "@vitest/expect";
import * as runner from "@vitest/runner";
import { fn, restoreAllMocks, spyOn } from "@vitest/spy";
import { expectTypeOf } from "expect-type";
import { allowSpy } from "./built-ins.ts";
import { expect } from "./expect.ts";
import { refuse, refusingTheRest } from "./refusal.ts";

function spyOnObject(...args: Parameters<typeof spyOn>): unknown {
  // vitest rewrites modules so that their exports can be replaced. Real ones cannot be.
  if (Reflect.get(Object(args[0]), Symbol.toStringTag) === "Module") refuse("vi.spyOn on a module");
  const spy = spyOn(...args);
  allowSpy(spy);
  return spy;
}

/** What `import ... from "vitest"` gives a test: vitest's own runner and matchers. */
export const vitest: Readonly<Record<string, unknown>> = {
  test: runner.test,
  it: runner.it,
  describe: runner.describe,
  suite: runner.suite,
  beforeAll: runner.beforeAll,
  beforeEach: runner.beforeEach,
  afterAll: runner.afterAll,
  afterEach: runner.afterEach,
  onTestFinished: runner.onTestFinished,
  expect,
  assert: Object.freeze(chai.assert),
  expectTypeOf,
  assertType: () => {},
  vi: refusingTheRest("vi", { fn, spyOn: spyOnObject, restoreAllMocks }),
};
