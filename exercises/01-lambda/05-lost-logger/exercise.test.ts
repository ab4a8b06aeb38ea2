import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { writerFor } from "./exercise.ts";

class Notebook {
  lines: string[] = [];
  info(message: string): void {
    this.lines.push(`info: ${message}`);
  }
  error(message: string): void {
    this.lines.push(`error: ${message}`);
  }
}

function logged(status: number, messages: readonly string[]): string[] {
  const logger = new Notebook();
  const write = writerFor(logger, status);
  for (const message of messages) write(message);
  return logger.lines;
}

test("error is called on its logger (what is before the dot?)", () => {
  expect(logged(503, ["down"])).toEqual(["error: down"]);
});

test("info is called on its logger too", () => {
  expect(logged(200, ["sent"])).toEqual(["info: sent"]);
});

test("errors begin at exactly 400", () => {
  expect(logged(399, ["odd"])).toEqual(["info: odd"]);
  expect(logged(400, ["bad"])).toEqual(["error: bad"]);
});

test("choosing a writer logs nothing, and leaves the logger alone", () => {
  expectUnchanged(new Notebook(), (logger) => writerFor(logger, 200));
  expectUnchanged(new Notebook(), (logger) => writerFor(logger, 500));
});

test("every message is logged once, in order", () => {
  const statuses = fc.integer({ min: 100, max: 599 });
  const lists = fc.array(fc.constantFrom("a", "b", ""), { maxLength: 3 });
  fc.assert(
    fc.property(statuses, lists, (status, messages) => {
      const level = status < 400 ? "info" : "error";
      const lines = messages.map((message) => `${level}: ${message}`);
      expect(logged(status, messages)).toEqual(lines);
    }),
  );
});
