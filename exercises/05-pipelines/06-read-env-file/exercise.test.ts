import fc from "fast-check";
import { awkward } from "foldlings/kit";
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
  expect(readEnv("\tA\t=\t1\t")).toEqual({ A: "1" });
});

test("ends a line at either ending, even in one file, and nowhere else", () => {
  expect(readEnv("A=1\r\nB=2\nC=3")).toEqual({ A: "1", B: "2", C: "3" });
  expect(readEnv("A=\nB\n=3")).toEqual({ A: "" });
  expect(Object.keys(readEnv("A=1\rB=2"))).not.toContain("B");
});

test("divides a line at its first = only", () => {
  expect(readEnv("QUERY=a=1&b=2")).toEqual({ QUERY: "a=1&b=2" });
});

test("keeps the inside of a value as it is, spaces and all", () => {
  expect(readEnv("SUM=a = 1  +  2")).toEqual({ SUM: "a = 1  +  2" });
  expect(readEnv("DIR=C:\\new\\$USER")).toEqual({ DIR: "C:\\new\\$USER" });
});

test("takes whatever comes before the = as the key", () => {
  expect(readEnv("db.host-1=a\nexport  B=b\nC#=c\n;D=d")).toEqual({
    "db.host-1": "a",
    "export  B": "b",
    "C#": "c",
    ";D": "d",
  });
});

test("keeps a key named __proto__ (Object.fromEntries does)", () => {
  expect(Object.entries(readEnv("__proto__=1"))).toEqual([["__proto__", "1"]]);
});

test("ignores comments, even indented ones (has the line been trimmed yet?)", () => {
  expect(readEnv("#A=1\n  # B=2\nC=3")).toEqual({ C: "3" });
  expect(readEnv("\t#A=1")).toEqual({});
});

test("treats # and quotes in a value as ordinary characters", () => {
  expect(readEnv("INK=#fff\nSAY='hi'")).toEqual({ INK: "#fff", SAY: "'hi'" });
  expect(readEnv('SAY="hi"\nA=x # y')).toEqual({ SAY: '"hi"', A: "x # y" });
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
  expect(readEnv("PORT=80\nPORT =")).toEqual({ PORT: "" });
  expect(readEnv("PORT=80\nPORT=443\nPORT=80")).toEqual({ PORT: "80" });
});

test("reads back any settings that were written out", () => {
  const key = awkward.name({ with: ["A", " A\t", "é#"] }).filter(Boolean);
  const value = awkward.line({ with: ["=", " = ", "#"] });
  const settings = fc.array(fc.tuple(key, value), { maxLength: 5 });
  fc.assert(
    fc.property(settings, fc.constantFrom("\n", "\r\n"), (pairs, ending) => {
      const text = pairs.map((pair) => pair.join("=")).join(ending);
      const trimmed = pairs.map((pair) => pair.map((half) => half.trim()));
      expect(readEnv(text)).toEqual(Object.fromEntries(trimmed));
    }),
  );
});
