import fc from "fast-check";
import { expect, test } from "vitest";
import { awkward, expectUnchanged, show } from "../../scripts/kit/index.ts";

const SEEDS = [1, 2, 3, 4, 5];

test.each([
  ["filter(Boolean)", awkward.value(), (value) => value === 0, "[0]"],
  ["concat", awkward.value(), (value) => Array.isArray(value) && value.length === 0, "[[]]"],
  ["an object as a map", awkward.name(), (name) => name === "constructor", '["constructor"]'],
  ["replace", awkward.text(), (text) => text.includes("$$"), '["$$"]'],
  ["a split at line ends", awkward.text(), (text) => text.includes("\r"), '["\\r"]'],
  ["a second separator", awkward.line({ with: ["::"] }), (s) => s.includes("::"), /^\["::"|^\[":"/],
  ["| 0", awkward.integer({ min: 0 }), (n) => (n | 0) !== n, /^\[(2147483648|1700000000000)\]/],
  ["a sign", awkward.number(), (n) => n < 0 && Number.isInteger(n), /^\[-1\]|^\[-2147483649\]/],
])("a bug in %s is found, and shrinks to one readable item", (_, item, breaks, smallest) => {
  for (const seed of SEEDS) {
    const property = fc.property(fc.array(item), (items) => !items.some(breaks));
    expect(show(fc.check(property, { seed }).counterexample[0])).toMatch(smallest);
  }
});

test("what a task rules out is never generated", () => {
  const sample = (generator) => fc.sample(generator, { seed: 1, numRuns: 500 });
  expect(sample(awkward.line({ without: "=$" })).join("")).not.toMatch(/[\r\n=$]/);
  expect(sample(awkward.name({ without: "._" })).join("")).not.toMatch(/[._]/);
  expect(sample(awkward.blank()).join("").trim()).toBe("");
  const numbers = sample(awkward.integer({ min: 50, max: 999 }));
  expect([Math.min(...numbers), Math.max(...numbers)]).toEqual([50, 999]);
  expect(sample(awkward.number({ min: 0.2, max: 0.8 })).every((n) => n >= 0.2 && n <= 0.8)).toBe(
    true,
  );
});

test("a record's __proto__ is a key of its own", () => {
  const records = fc.sample(awkward.record(fc.constant([])), { seed: 1, numRuns: 100 });
  expect(records.some((record) => Object.hasOwn(record, "__proto__"))).toBe(true);
  expect(new Set(records.map(Object.getPrototypeOf))).toEqual(new Set([Object.prototype]));
});

test("freezing an input changes it", () => {
  expect(() => expectUnchanged({ a: [] }, ({ a }) => Object.freeze(a))).toThrow("frozen");
});

test("show leaves emoji and other scripts alone", () => {
  const text = "👩‍💻 ❤️ é привет 日本";
  expect(show(text)).toBe(`"${text}"`);
});
