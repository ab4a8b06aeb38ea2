import fc from "fast-check";
import { expect, test } from "vitest";
import { readEnv } from "./exercise.ts";

test("reads a setting from each line, as a string", () => {
  expect(readEnv("HOST=example.com\nPORT=80")).toEqual({
    HOST: "example.com",
    PORT: "80",
  });
});

test("trims keys and values, and copes with Windows line endings", () => {
  expect(readEnv(" A = one two \r\nb=2\r\n")).toEqual({ A: "one two", b: "2" });
});

test("divides a line at its first = only", () => {
  expect(readEnv("QUERY=a=1&b=2")).toEqual({ QUERY: "a=1&b=2" });
});

test("ignores comments, even indented ones (has the line been trimmed yet?)", () => {
  expect(readEnv("#A=1\n  # B=2\nC=3")).toEqual({ C: "3" });
});

test("treats # and quotes in a value as ordinary characters", () => {
  expect(readEnv("INK=#fff\nSAY='hi'")).toEqual({ INK: "#fff", SAY: "'hi'" });
});

test("keeps a setting whose value is empty", () => {
  expect(readEnv("PROXY=")).toEqual({ PROXY: "" });
});

test("ignores lines with no = or no key", () => {
  expect(readEnv("\nstray words\n=1\n  =2\n=a=b")).toEqual({});
  expect(readEnv("")).toEqual({});
});

test("lets a later value replace an earlier one", () => {
  expect(readEnv("PORT=80\nPORT=443")).toEqual({ PORT: "443" });
});

test("reads back any settings that were written out", () => {
  const key = fc.constantFrom("A", "HOST", "log_level");
  const value = fc.constantFrom("1", "", "a=b", "x # y", "==");
  fc.assert(
    fc.property(fc.array(fc.tuple(key, value), { maxLength: 5 }), (pairs) => {
      const text = pairs.map((pair) => pair.join("=")).join("\n");
      expect(readEnv(text)).toEqual(Object.fromEntries(pairs));
    }),
  );
});
