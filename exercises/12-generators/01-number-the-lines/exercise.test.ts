import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { numberLines } from "./exercise.ts";

function* endlessLog(): Generator<string> {
  while (true) yield "ping";
}

test("numbers the lines from 1", () => {
  expect([...numberLines(["start", "stop"])]).toEqual(["1: start", "2: stop"]);
});

test("numbers blank lines too", () => {
  expect([...numberLines(["", "stop"])]).toEqual(["1: ", "2: stop"]);
});

test("yields nothing for no lines", () => {
  expect([...numberLines([])]).toEqual([]);
});

test("reads only the lines that are asked for", () => {
  const log = countPulls(endlessLog());
  const numbered = numberLines(log);
  expect(log.pulls).toBe(0);
  const [first, second] = numbered;
  expect([first, second]).toEqual(["1: ping", "2: ping"]);
  expect(log.pulls).toBe(2);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["b", "a"], (lines) => [...numberLines(lines)]);
});

test("every line gets its position, starting afresh on each call", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("", "ok", "error")), (lines) => {
      const numbered = lines.map((line, index) => `${index + 1}: ${line}`);
      expect([...numberLines(countPulls(lines))]).toEqual(numbered);
    }),
  );
});
