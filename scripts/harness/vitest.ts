import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";
import * as runner from "@vitest/runner";
import { fn, restoreAllMocks, spyOn } from "@vitest/spy";
import { expectTypeOf } from "expect-type";

export function unsupported(feature: string): Error {
  const message = `The checker does not support vitest's ${feature}. Rewrite the test without it.`;
  return Object.assign(new Error(message), { name: "Unsupported" });
}

/** Makes a missing member an error that names it, so that no test silently does less. */
function refusingTheRest<T extends object>(name: string, offered: T): T {
  return new Proxy(offered, {
    get(target, key) {
      // chai keeps notes on the object under names that begin with an underscore.
      if (key in target || typeof key === "symbol" || /^(_|then$)/.test(key))
        return Reflect.get(target, key);
      throw unsupported(`${name}.${key}`);
    },
  });
}

const SNAPSHOT_MATCHERS: readonly string[] = [
  "toMatchSnapshot",
  "toMatchInlineSnapshot",
  "toMatchFileSnapshot",
  "toThrowErrorMatchingSnapshot",
  "toThrowErrorMatchingInlineSnapshot",
];

function createExpect(): object {
  for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) {
    chai.use(plugin);
  }
  chai.config.truncateThreshold = 200;
  for (const name of SNAPSHOT_MATCHERS) {
    chai.Assertion.addMethod(name, () => {
      throw unsupported(name);
    });
  }
  const { extend, ...statics } = chai.expect as unknown as {
    extend: (expect: object, matchers: object) => void;
  };
  const expect = Object.assign(
    (value: unknown, message?: string) => chai.expect(value, message),
    statics,
    Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
    {
      unreachable: (message: string = "this line") =>
        chai.assert.fail(`${message} should not be reached`),
    },
  );
  Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect });
  setState({ assertionCalls: 0 }, expect);
  extend.call(chai.expect, expect, customMatchers);
  return refusingTheRest("expect", expect);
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
  expect: createExpect(),
  assert: chai.assert,
  expectTypeOf,
  assertType: () => {},
  vi: refusingTheRest("vi", { fn, spyOn, restoreAllMocks }),
};
