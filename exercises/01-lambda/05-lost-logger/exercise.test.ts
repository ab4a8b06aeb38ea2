import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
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

test("a status can be any number, such as 0 or 1000", () => {
  expect(logged(0, ["odd"])).toEqual(["info: odd"]);
  expect(logged(1000, ["bad"])).toEqual(["error: bad"]);
});

test("this is the logger itself, not a copy of it", () => {
  const logger = {
    last: "",
    info(message: string) {
      this.last = `info: ${message}`;
    },
    error(message: string) {
      this.last = `error: ${message}`;
    },
  };
  writerFor(logger, 200)("sent");
  expect(logger.last, "The logger's info sets this.last.").toBe("info: sent");
  writerFor(logger, 503)("down");
  expect(logger.last, "The logger's error sets this.last.").toBe("error: down");
});

test("each writer remembers its own logger and status", () => {
  const first = new Notebook();
  const second = new Notebook();
  const writers = [
    writerFor(first, 200),
    writerFor(first, 500),
    writerFor(second, 200),
    writerFor(second, 500),
  ];
  for (const write of writers) write("hi");
  expect(first.lines).toEqual(["info: hi", "error: hi"]);
  expect(second.lines).toEqual(["info: hi", "error: hi"]);
});

test("passes the message once, and nothing with it", () => {
  const log = countCalls((_message: string) => {});
  const logger = { info: log, error: log };
  writerFor(logger, 200)("sent");
  writerFor(logger, 503)("down");
  expect(
    log.calls,
    "These are the arguments of each call to the logger.",
  ).toEqual([["sent"], ["down"]]);
});

test("passes the message as it is, with its spaces and line breaks", () => {
  expect(logged(200, [" a\nb "])).toEqual(["info:  a\nb "]);
});

test("choosing a writer logs nothing, and leaves the logger alone", () => {
  expectUnchanged(new Notebook(), (logger) => writerFor(logger, 200));
  expectUnchanged(new Notebook(), (logger) => writerFor(logger, 500));
});

test("writing leaves the logger's methods as they are", () => {
  const logger = { info() {}, error() {} };
  expectUnchanged(logger, () => writerFor(logger, 200)("sent"));
  expectUnchanged(logger, () => writerFor(logger, 503)("down"));
});

test("every message is logged once, in order, exactly as it is", () => {
  const statuses = fc.nat(999);
  const message = fc.oneof(fc.constantFrom("a", ""), awkward.text());
  const lists = fc.array(message, { maxLength: 3 });
  fc.assert(
    fc.property(statuses, lists, (status, messages) => {
      const level = status < 400 ? "info" : "error";
      const lines = messages.map((message) => `${level}: ${message}`);
      expect(logged(status, messages)).toEqual(lines);
    }),
  );
});
