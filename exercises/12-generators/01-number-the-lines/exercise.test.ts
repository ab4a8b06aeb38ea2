import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { numberLines } from "./exercise.ts";

const PULLS = "This counts the lines read from the log.";

function* endlessLog(): Generator<string> {
  while (true) yield "ping";
}

test("numbers the lines from 1", () => {
  expect([...numberLines(["start", "stop"])]).toEqual(["1: start", "2: stop"]);
});

test("numbers blank lines too", () => {
  expect([...numberLines(["", "stop"])]).toEqual(["1: ", "2: stop"]);
});

test("keeps each line exactly as it is", () => {
  expect([...numberLines(["  go ", " ", "$$5\r", "9: a\nb"])]).toEqual([
    "1:   go ",
    "2:  ",
    "3: $$5\r",
    "4: 9: a\nb",
  ]);
});

test("numbers a long log, in plain digits", () => {
  const lines = [...numberLines(Array(20_000).fill("ping"))];
  expect(lines.at(-1)).toBe("20000: ping");
});

test("yields nothing for no lines", () => {
  expect([...numberLines([])]).toEqual([]);
});

test("reads only the lines that are asked for", () => {
  const log = countPulls(endlessLog());
  const numbered = numberLines(log);
  expect(log.pulls, PULLS).toBe(0);
  const [first, second] = numbered;
  expect([first, second]).toEqual(["1: ping", "2: ping"]);
  expect(log.pulls, PULLS).toBe(2);
});

test("two logs that are read in turn each keep their own count", () => {
  const [left, right] = [numberLines(["a", "b"]), numberLines(["x", "y"])];
  const lines = [left, right, left, right].map((log) => log.next().value);
  expect(lines).toEqual(["1: a", "1: x", "2: b", "2: y"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "a"], (lines) => [...numberLines(lines)]);
});

test("every line gets its position, starting afresh on each call", () => {
  fc.assert(
    fc.property(fc.array(awkward.line(), { maxLength: 4 }), (lines) => {
      const numbered = lines.map((line, index) => `${index + 1}: ${line}`);
      expect([...numberLines(countPulls(lines))]).toEqual(numbered);
    }),
  );
});
