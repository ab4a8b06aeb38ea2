import fc from "fast-check";
import { countPulls } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Cursor, readRows } from "./exercise.ts";

/** A pretend database, which notes each opening and closing. */
function database(rows: Iterable<string>) {
  const events: string[] = [];
  const source = countPulls(rows);
  const open = (): Cursor => {
    events.push("open");
    return {
      read: () => source.next().value,
      close: () => events.push("close"),
    };
  };
  return { open, events, source };
}

test("yields the rows, then closes the cursor once", () => {
  const { open, events } = database(["A1", "", "A3"]);
  expect([...readRows(open)]).toEqual(["A1", "", "A3"]);
  expect(events).toEqual(["open", "close"]);
});

test("closes the cursor when the caller stops early", () => {
  const { open, events } = database(["A1", "A2"]);
  for (const _row of readRows(open)) break;
  expect(events).toEqual(["open", "close"]);
});

test("closes the cursor when read throws, and lets the error out", () => {
  function* failing(): Generator<string> {
    yield "A1";
    throw new Error("connection lost");
  }
  const { open, events } = database(failing());
  expect(() => [...readRows(open)]).toThrow("connection lost");
  expect(events).toEqual(["open", "close"]);
});

test("lets out an error from open", () => {
  const open = (): Cursor => {
    throw new Error("no connections left");
  };
  expect(() => [...readRows(open)]).toThrow("no connections left");
});

test("opens at the first pull, and reads one row for each", () => {
  const { open, events, source } = database(["A1", "A2", "A3"]);
  const rows = readRows(open);
  expect(events).toEqual([]);
  rows.next();
  expect(events).toEqual(["open"]);
  expect(source.pulls).toBe(1);
});

test("closes whatever it opened, wherever the caller stops", () => {
  const tables = fc.array(fc.constantFrom("A1", "A2"), { maxLength: 4 });
  fc.assert(
    fc.property(tables, fc.nat(5), (table, pulls) => {
      const { open, events } = database(table);
      const rows = readRows(open);
      for (let n = 0; n < pulls; n++) expect(rows.next().value).toBe(table[n]);
      rows.return(undefined);
      expect(events).toEqual(pulls === 0 ? [] : ["open", "close"]);
    }),
  );
});
