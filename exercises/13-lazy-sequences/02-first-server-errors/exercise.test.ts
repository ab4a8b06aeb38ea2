import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { firstServerErrors } from "./exercise.ts";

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

test("reads no line after the last error that it needs", () => {
  const log = countPulls(liveLog("500 /pay", "200 /home", "503 /shop"));
  expect(firstServerErrors(log, 2)).toEqual(["/pay", "/shop"]);
  expect(log.pulls).toBe(3);
});

test("stops at the shutdown, which is also a comment", () => {
  const log = countPulls(liveLog("500 /pay", "# shutdown", "503 /shop"));
  expect(firstServerErrors(log, 2)).toEqual(["/pay"]);
  expect(log.pulls).toBe(2);
});

test("reads nothing for a limit of 0", () => {
  const log = countPulls(liveLog("500 /pay"));
  expect(firstServerErrors(log, 0)).toEqual([]);
  expect(log.pulls).toBe(0);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["500 /b", "200 /a"], (log) => firstServerErrors(log, 1));
});

test("finds the errors among any other lines", () => {
  const pathLists = fc.array(fc.constantFrom("/pay", "/shop", "/help"));
  fc.assert(
    fc.property(pathLists, fc.nat(5), (paths, limit) => {
      const log = paths.flatMap((path) => ["404 /x", "# ok", `500 ${path}`]);
      expect(firstServerErrors(log, limit)).toEqual(paths.slice(0, limit));
    }),
  );
});
