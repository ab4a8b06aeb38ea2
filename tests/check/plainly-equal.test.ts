import fc from "fast-check";
import { expect, test } from "vitest";
import { arePlainlyEqual } from "../../scripts/harness/plainly-equal.ts";

/** Few enough that two of them are often equal, or nearly. */
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, Number.NaN, undefined, null),
    fc.constantFrom(new Map(), new Map([[0, 0]]), new Date(0), new Date(1), Array(1), Array(2)),
    fc.constantFrom({ [Symbol.iterator]: 0 }, Object.assign([], { a: 0 }), { length: 0 }),
    fc.array(tie("value"), { maxLength: 1 }),
    fc.dictionary(fc.constantFrom("a", "0"), tie("value"), { maxKeys: 1 }),
  ),
}));

test("what the quick comparison passes, vitest finds strictly equal", () => {
  let passedObjects = 0;
  fc.assert(
    fc.property(value, value, (one, other) => {
      if (!arePlainlyEqual(one, other)) return;
      if (one !== null && typeof one === "object") passedObjects++;
      expect(one).toStrictEqual(other);
    }),
    { numRuns: 5000 },
  );
  expect(passedObjects).toBeGreaterThan(20);
});
