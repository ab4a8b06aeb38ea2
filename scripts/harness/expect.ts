import {
  ASYMMETRIC_MATCHERS_OBJECT,
  ChaiStyleAssertions,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";
import { getCurrentTest } from "@vitest/runner";
import { guardComparison } from "./built-ins.ts";
import { rejectImpostors } from "./impostors.ts";
import { passPlainCasesQuickly } from "./plainly-equal.ts";
import { refuse, refusingTheRest } from "./refusal.ts";

const SNAPSHOT_MATCHERS: readonly string[] = [
  "toMatchSnapshot",
  "toMatchInlineSnapshot",
  "toMatchFileSnapshot",
  "toThrowErrorMatchingSnapshot",
  "toThrowErrorMatchingInlineSnapshot",
  "matchSnapshot",
];

function begin(value: unknown, message?: string): unknown {
  guardComparison();
  // chai's proxy, which catches a misspelt link such as `.to.be.ture`, is slow. The first link needs
  // none, as a misspelt matcher fails when it is called.
  chai.config.useProxy = false;
  const assertion = chai.expect(value, message);
  chai.config.useProxy = true;
  // With this, the runner waits for a `resolves` or a `rejects` that the test did not await.
  chai.util.flag(assertion, "vitest-test", getCurrentTest());
  return assertion;
}

/** vitest shares its matchers through the global object, where an answer could reach them. */
function closeGlobalDoors(): void {
  const shared = Reflect.get(globalThis, JEST_MATCHERS_OBJECT);
  for (const table of [shared.matchers, Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT)]) {
    for (const name of Object.keys(table)) Reflect.deleteProperty(table, name);
  }
  Object.freeze(shared.customEqualityTesters);
  const value = Object.freeze({ customEqualityTesters: shared.customEqualityTesters });
  Object.defineProperty(globalThis, JEST_MATCHERS_OBJECT, { value, configurable: false });
  Object.defineProperty(globalThis, GLOBAL_EXPECT, { value });
}

function createExpect(): object {
  chai.config.useProxy = false;
  for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) {
    chai.use(plugin);
  }
  chai.config.truncateThreshold = 200;
  for (const name of SNAPSHOT_MATCHERS) chai.Assertion.addMethod(name, () => refuse(name));
  const { extend, ...statics } = chai.expect as unknown as {
    extend: (expect: object, matchers: object) => void;
  };
  const expect = Object.assign(begin, statics, {
    assert: chai.assert,
    unreachable: (message: string = "this line") =>
      chai.assert.fail(`${message} should not be reached`),
  });
  setState({ assertionCalls: 0 }, expect as never);
  extend.call(chai.expect, expect, customMatchers);
  // chai keeps notes on `expect` itself, and could not begin to once it is frozen.
  chai.util.flag(expect, "message", undefined);
  rejectImpostors();
  passPlainCasesQuickly();
  closeGlobalDoors();
  Object.freeze(chai.Assertion.prototype);
  return refusingTheRest("expect", expect);
}

/** vitest's own matchers, put out of an answer's reach. */
export const expect: object = createExpect();
