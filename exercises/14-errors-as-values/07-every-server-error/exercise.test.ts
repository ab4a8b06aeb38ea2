import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
  expect(parseServers([":"])).toEqual(
    failure([1, "bad host"], [1, "bad port"]),
  );
  expect(parseServers(["DB:0"])).toEqual(
    failure([1, "bad host"], [1, "port out of range"]),
  );
});

test("says only 'not host:port' without exactly one colon", () => {
  for (const line of ["my host", "db:80:81", " "]) {
    expect(parseServers([line])).toEqual(failure([1, "not host:port"]));
  }
});

test("wants digits for a port (what is Number of an empty string?)", () => {
  for (const line of ["db:", "db:1e3", "db:-1", "db: 80", "db:80x"]) {
    expect(parseServers([line])).toEqual(failure([1, "bad port"]));
  }
});

test("a port may begin with a zero", () => {
  expect(parseServers(["db:080"])).toEqual({
    ok: true,
    value: [{ host: "db", port: 80 }],
  });
});

test("refuses a port on either side of the range", () => {
  expect(parseServers(["db:0", "db:65536"])).toEqual(
    failure([1, "port out of range"], [2, "port out of range"]),
  );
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

test("finds each line's problems, whatever the other lines hold", () => {
  const reasons: Record<string, string[]> = {
    "db:80": [],
    db: ["not host:port"],
    "db:0": ["port out of range"],
    "?:?": ["bad host", "bad port"],
  };
  const line = fc.constantFrom(...Object.keys(reasons));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
      const error = lines.flatMap((text, index) =>
        reasons[text].map((reason) => ({ line: index + 1, reason })),
      );
      const value = lines.map(() => ({ host: "db", port: 80 }));
      expect(parseServers(lines)).toEqual(
        error.length > 0 ? { ok: false, error } : { ok: true, value },
      );
    }),
  );
});
