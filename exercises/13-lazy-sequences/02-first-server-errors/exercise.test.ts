import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { firstServerErrors } from "./exercise.ts";

const PULLS = "This counts the lines read from the log.";

function* liveLog(...start: string[]): Generator<string> {
  yield* start;
  while (true) yield "200 /ping";
}

test("gives the paths of the first errors", () => {
  const log = ["499 /a", "503 /pay", "# note", "500 /shop", "502 /help"];
  expect(firstServerErrors(log, 2)).toEqual(["/pay", "/shop"]);
});

test("gives fewer when the log runs out", () => {
  expect(firstServerErrors(["500 /pay", "200 /home"], 3)).toEqual(["/pay"]);
});

test("an error is any status of 500 or more, compared as a number", () => {
  const log = ["99 /a", "404 /500", "600 /b", "1000 /c"];
  expect(firstServerErrors(log, 9)).toEqual(["/b", "/c"]);
});

test("keeps each path as it is, and keeps repeats", () => {
  const log = ["500 /Pay?id=7#top", "500 /shop", "503 /shop"];
  expect(firstServerErrors(log, 3)).toEqual([
    "/Pay?id=7#top",
    "/shop",
    "/shop",
  ]);
});

test("reads no line after the last error that it needs", () => {
  const log = countPulls(liveLog("500 /pay", "200 /home", "503 /shop"));
  expect(firstServerErrors(log, 2)).toEqual(["/pay", "/shop"]);
  expect(log.pulls, PULLS).toBe(3);
});

test("stops at the shutdown, which is also a comment", () => {
  const log = countPulls(liveLog("500 /pay", "# shutdown", "503 /shop"));
  expect(firstServerErrors(log, 2)).toEqual(["/pay"]);
  expect(log.pulls, PULLS).toBe(2);
});

test("only a line that is exactly the shutdown ends the log", () => {
  const comments = [
    "# shutdown soon",
    "# shutdown ",
    "# Shutdown",
    "#shutdown",
    "# no # shutdown",
  ];
  expect(firstServerErrors([...comments, "500 /shutdown"], 1)).toEqual([
    "/shutdown",
  ]);
});

test("reads nothing for a limit of 0", () => {
  const log = countPulls(liveLog("500 /pay"));
  expect(firstServerErrors(log, 0)).toEqual([]);
  expect(log.pulls, PULLS).toBe(0);
});

test("copes with a long log (a recursion would overflow the stack)", () => {
  const log = Array(20_000).fill("# note").concat("500 /pay");
  expect(firstServerErrors(log, 1)).toEqual(["/pay"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["500 /b", "200 /a"], (log) => firstServerErrors(log, 1));
});

test("finds the errors among any other lines, and reads no more", () => {
  const starts = fc.constantFrom(
    "500",
    "503",
    "599",
    "600",
    "499",
    "200",
    "#",
    "# 500",
    "#500",
  );
  const rests = awkward.line({ without: " \t\u00a0" });
  const line = fc
    .tuple(starts, rests)
    .map(([start, rest]) => `${start} /${rest}`);
  const logs = fc.array(
    fc.oneof({ arbitrary: line, weight: 9 }, fc.constant("# shutdown")),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(logs, fc.nat(4), (log, limit) => {
      const wanted = { paths: [] as string[], pulls: 0 };
      for (const each of log) {
        if (wanted.paths.length === limit) break;
        wanted.pulls += 1;
        if (each === "# shutdown") break;
        if (/^[56]/.test(each)) wanted.paths.push(each.slice(4));
      }
      const source = countPulls(log);
      const paths = firstServerErrors(source, limit);
      expect({ paths, pulls: source.pulls }).toEqual(wanted);
    }),
  );
});
