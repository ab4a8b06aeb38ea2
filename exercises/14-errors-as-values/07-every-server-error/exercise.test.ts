import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { parseServers } from "./exercise.ts";

const failure = (...problems: [number, string][]) => ({
  ok: false,
  error: problems.map(([line, reason]) => ({ line, reason })),
});

test("gives the servers in order when every line is good", () => {
  expect(parseServers(["web-2.example.com:65535", "db:1"])).toEqual({
    ok: true,
    value: [
      { host: "web-2.example.com", port: 65535 },
      { host: "db", port: 1 },
    ],
  });
});

test("reports every bad line, not only the first", () => {
  expect(parseServers(["db:http", "db:80", "my host:80"])).toEqual(
    failure([1, "bad port"], [3, "bad host"]),
  );
});

test("reports both halves of one line, the host first", () => {
  expect(parseServers(["DB:http"])).toEqual(
    failure([1, "bad host"], [1, "bad port"]),
  );
  expect(parseServers(["DB:0"])).toEqual(
    failure([1, "bad host"], [1, "port out of range"]),
  );
});

test("says only 'not host:port' without exactly one colon", () => {
  for (const line of [
    "my host",
    "db:80:81",
    "db::80",
    "db:80:",
    ":db:80",
    "::",
    " ",
    "\r",
    "# db",
  ]) {
    expect(parseServers([line])).toEqual(failure([1, "not host:port"]));
  }
});

test("a host may be any mix of a-z, 0-9, dots and hyphens", () => {
  const all = "abcdefghijklmnopqrstuvwxyz0123456789.-";
  for (const host of [all, "-", ".", "a..b", "007", "constructor"]) {
    expect(parseServers([`${host}:80`])).toEqual({
      ok: true,
      value: [{ host, port: 80 }],
    });
  }
});

test("a host may hold nothing else, not even _ or a capital", () => {
  for (const character of "_AZé/,+*@[\\]^`{|\n") {
    expect(parseServers([`a${character}b:80`])).toEqual(
      failure([1, "bad host"]),
    );
  }
});

test("wants digits for a port (what is Number of an empty string?)", () => {
  for (const port of [
    "",
    "1e3",
    "-1",
    "+80",
    "80.0",
    "0x50",
    "80x",
    "x80",
    "٨٠",
  ]) {
    expect(parseServers([`db:${port}`])).toEqual(failure([1, "bad port"]));
  }
});

test("an empty host and an empty port are two problems", () => {
  expect(parseServers([":"])).toEqual(
    failure([1, "bad host"], [1, "bad port"]),
  );
});

test("trims nothing, not even a line ending", () => {
  for (const line of [" db:80", "db :80", "db\n:80"]) {
    expect(parseServers([line])).toEqual(failure([1, "bad host"]));
  }
  for (const line of ["db: 80", "db:80 ", "db:80\r", "db:80\n"]) {
    expect(parseServers([line])).toEqual(failure([1, "bad port"]));
  }
});

test("a port may begin with any number of zeros", () => {
  for (const line of ["db:080", "db:00000080"]) {
    expect(parseServers([line])).toEqual({
      ok: true,
      value: [{ host: "db", port: 80 }],
    });
  }
});

test("refuses a port on either side of the range", () => {
  expect(parseServers(["db:0", "db:65536"])).toEqual(
    failure([1, "port out of range"], [2, "port out of range"]),
  );
});

test("digits are never a bad port, however many there are", () => {
  for (const port of ["00", "100000", "4294967376", "9".repeat(310)]) {
    expect(parseServers([`db:${port}`])).toEqual(
      failure([1, "port out of range"]),
    );
  }
});

test("keeps every server in its place, repeats included", () => {
  const db = { host: "db", port: 80 };
  expect(parseServers(["db:80", "7:9", "", "db:81", "db:80"])).toEqual({
    ok: true,
    value: [db, { host: "7", port: 9 }, { host: "db", port: 81 }, db],
  });
});

test("reports a repeated problem each time, with line 10 after line 9", () => {
  const lines = Array.from({ length: 12 }, () => "db");
  expect(parseServers(lines)).toEqual({
    ok: false,
    error: lines.map((_, at) => ({ line: at + 1, reason: "not host:port" })),
  });
});

test("skips empty lines, but counts them", () => {
  expect(parseServers(["", "db:80", "", "db"])).toEqual(
    failure([4, "not host:port"]),
  );
});

test("succeeds with no servers", () => {
  expect(parseServers([])).toEqual({ ok: true, value: [] });
  expect(parseServers([""])).toEqual({ ok: true, value: [] });
});

test("leaves its input unchanged", () => {
  expectUnchanged(["db:80", "", "db"], parseServers);
});

const madeOf = (allowed: string, text: string) =>
  text !== "" && [...text].every((character) => allowed.includes(character));

function reasonsFor(text: string): string[] {
  if (text === "") return [];
  const [host, port, ...more] = text.split(":");
  if (port === undefined || more.length > 0) return ["not host:port"];
  const hostIsGood = madeOf("abcdefghijklmnopqrstuvwxyz0123456789.-", host);
  const reasons = hostIsGood ? [] : ["bad host"];
  if (!madeOf("0123456789", port)) return [...reasons, "bad port"];
  const inRange = Number(port) >= 1 && Number(port) <= 65535;
  return inRange ? reasons : [...reasons, "port out of range"];
}

test("finds each line's problems, whatever the other lines hold", () => {
  const good = fc.constantFrom("db:80", "", "a.b:1", "7:065535");
  const port = fc.constantFrom("80", "0", "65536", "x", "", "8 0", "1:2");
  const halves = fc.tuple(awkward.name(), port).map((both) => both.join(":"));
  const line = fc.oneof(good, halves, awkward.text({ with: [":", ":80"] }));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      const error = lines.flatMap((text, index) =>
        reasonsFor(text).map((reason) => ({ line: index + 1, reason })),
      );
      const value = lines
        .filter((text) => text !== "")
        .map((text) => text.split(":"))
        .map(([host, port]) => ({ host, port: Number(port) }));
      expect(parseServers(lines)).toEqual(
        error.length > 0 ? { ok: false, error } : { ok: true, value },
      );
    }),
  );
});
