import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Change, compactLog } from "./exercise.ts";

const change = (key: string, value: string | null): Change => ({ key, value });
const light = change("theme", "light");
const dark = change("theme", "dark");
const noTheme = change("theme", null);
const serif = change("font", "serif");

test("keeps only the last change to a key", () => {
  expect(compactLog([light, dark])).toEqual([dark]);
});

test("moves a key that changes again (does set do that?)", () => {
  expect(compactLog([light, serif, dark])).toEqual([serif, dark]);
});

test("lets a deletion cancel what came before it, and nothing after", () => {
  expect(compactLog([light, serif, noTheme])).toEqual([serif]);
  expect(compactLog([noTheme, serif, dark])).toEqual([serif, dark]);
});

test("keeps an empty string, which is not a deletion", () => {
  expect(compactLog([change("font", "")])).toEqual([change("font", "")]);
  const word = [change("font", "null")];
  expect(compactLog(word)).toEqual(word);
});

test("keeps the order of keys that look like numbers", () => {
  const log = [change("20", "paid"), change("3", "sent")];
  expect(compactLog(log)).toEqual(log);
});

test("takes any string as a key, exactly as it is", () => {
  const log = [...awkward.names(), " a"].map((key) => change(key, "on"));
  expect(compactLog(log)).toEqual(log);
});

test("moves a key even when its value stays the same", () => {
  expect(compactLog([light, serif, { ...light }])).toEqual([serif, light]);
  expect(compactLog([light, serif, light])).toEqual([serif, light]);
});

test("gives nothing for an empty log, or one with only deletions", () => {
  expect(compactLog([])).toEqual([]);
  expect(compactLog([noTheme])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([light, serif, noTheme], compactLog);
  expectUnchanged([change("font", "mono"), serif], compactLog);
});

test("looks at each change only a few times, however long the log", () => {
  let looks = 0;
  // What map, filter and slice make from a Watched array is Watched too.
  class Watched<T> extends Array<T> {}
  const walks =
    "some every find findLast filter map flatMap forEach reduce slice";
  for (const name of walks.split(" ")) {
    Reflect.set(
      Watched.prototype,
      name,
      function (this: unknown[], ...args: unknown[]) {
        looks += this.length;
        return Reflect.apply(Reflect.get([], name), this, args);
      },
    );
  }
  // Each of 300 keys is set and then changed, and most are then deleted.
  const log = Watched.from({ length: 800 }, (_, n) => ({
    get key() {
      looks++;
      return `key ${n % 300}`;
    },
    value: n < 600 ? "on" : null,
  }));
  const kept = compactLog(log);
  const looksPerChange = Math.round(looks / log.length);
  const advice =
    "This counts looks at each of 800 changes. A search inside filter or reduce is a loop inside a loop.";
  expect(looksPerChange, advice).toBeLessThan(40);
  expect(kept.length, "This is the number of changes kept.").toBe(100);
});

test("leaves the comparing of keys to the Map, with no search of its own", () => {
  // A search through an array that the answer spread for itself cannot be
  // counted. This key shows it up: a Map finds NaN again, and === never does.
  const key = Number.NaN as unknown as string;
  const log = [change(key, "old"), serif, change(key, "new")];
  const advice =
    "Only a Map or a Set can match this test's key. Are you searching with === or !==?";
  const valuesKept = () => compactLog(log).map(({ value }) => value);
  expect(valuesKept(), advice).toEqual(["serif", "new"]);
  log.push(change(key, null));
  expect(valuesKept(), advice).toEqual(["serif"]);
});

test("keeps exactly the values that nothing later replaces", () => {
  const one = fc.record({
    key: fc.constantFrom("a", "b", "7", "", "__proto__"),
    value: fc.constantFrom("on", null, "", " ", "null"),
  });
  fc.assert(
    fc.property(fc.array(one, { maxLength: 14, size: "max" }), (log) => {
      const standing = log.filter(
        ({ key, value }, at) =>
          value !== null &&
          log.slice(at + 1).every((later) => later.key !== key),
      );
      expect(compactLog(log)).toEqual(standing);
    }),
  );
});
