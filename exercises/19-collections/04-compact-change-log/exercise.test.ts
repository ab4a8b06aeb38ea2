import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
});

test("keeps the order of keys that look like numbers", () => {
  const log = [change("20", "paid"), change("3", "sent")];
  expect(compactLog(log)).toEqual(log);
});

test("leaves its input unchanged", () => {
  expectUnchanged([light, serif, noTheme], compactLog);
});

test("keeps exactly the values that nothing later replaces", () => {
  const one = fc.record({
    key: fc.constantFrom("a", "b", "7"),
    value: fc.constantFrom("on", "off", null),
  });
  fc.assert(
    fc.property(fc.array(one, { maxLength: 8 }), (log) => {
      const standing = log.filter(
        ({ key, value }, at) =>
          value !== null &&
          log.slice(at + 1).every((later) => later.key !== key),
      );
      expect(compactLog(log)).toEqual(standing);
    }),
  );
});
