import { AsymmetricMatcher, chai } from "@vitest/expect";
import { isMockFunction } from "@vitest/spy";

// vitest lets an object with an asymmetricMatch method decide what it equals, on either side of a
// comparison. That is meant for the expected side, and here it is kept to that side.

type Matcher = (this: object, ...expected: unknown[]) => unknown;

const COMPARES_DEEPLY: RegExp =
  /^to(Equal|StrictEqual|ContainEqual|MatchObject|HaveProperty|BeOneOf|Throw(Error)?)$|With$/;

function partsOf(value: object): Iterable<unknown> {
  if (value instanceof Map || value instanceof Set) return value;
  if (ArrayBuffer.isView(value)) return [];
  if (value instanceof Error) return [value.cause, ...Object.values(value)];
  return Object.values(value);
}

function holdsImpostor(root: unknown): boolean {
  // The set grows as it is walked, which keeps deep values off the call stack.
  const reached = new Set([root]);
  for (const value of reached) {
    if (typeof value !== "object" || value === null || value instanceof AsymmetricMatcher) continue;
    if ("asymmetricMatch" in value && isMethod(value)) return true;
    for (const part of partsOf(value)) if (typeof part === "object") reached.add(part);
  }
  return false;
}

/** Only plain data under that name is harmless: a getter could give something else next time. */
function isMethod(value: object): boolean {
  const property = Object.getOwnPropertyDescriptor(value, "asymmetricMatch");
  return !property || !("value" in property) || typeof property.value === "function";
}

function requireNoImpostor(received: unknown): void {
  if (typeof received !== "object" || !holdsImpostor(received)) return;
  chai.assert.fail("the value has an asymmetricMatch method, and a value cannot judge itself");
}

function checkingFirst(name: string, matcher: Matcher): Matcher {
  return function (...expected) {
    const received: unknown = chai.util.flag(this, "object");
    if (!name.startsWith("toThrow") || typeof received !== "function") {
      const mock = isMockFunction(received) ? received.mock : undefined;
      requireNoImpostor(mock ? [mock.calls, mock.results, mock.settledResults] : received);
      return matcher.apply(this, expected);
    }
    let thrown: unknown;
    chai.util.flag(this, "object", () => {
      try {
        return received();
      } catch (error) {
        thrown = error;
        throw error;
      }
    });
    const result = matcher.apply(this, expected);
    requireNoImpostor(thrown);
    return result;
  };
}

/** Makes each matcher that compares deeply fail on a received value that would judge itself. */
export function rejectImpostors(): void {
  const matchers = chai.Assertion.prototype as unknown as Record<string, Matcher>;
  for (const name of Object.getOwnPropertyNames(matchers)) {
    if (!name.startsWith("to") || !COMPARES_DEEPLY.test(name)) continue;
    matchers[name] = checkingFirst(name, matchers[name] as Matcher);
  }
}
