import fc from "fast-check";
import { awkward, countCalls, countPulls } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Cursor, readRows } from "./exercise.ts";

/** A pretend database, which notes each opening and closing. */
function database(rows: Iterable<string>) {
  const events: string[] = [];
  const source = countPulls(rows);
  const read = countCalls(() => source.next().value);
  const open = (): Cursor => {
    events.push("open");
    return { read, close: () => events.push("close") };
  };
  return { open, events, source, read };
}

function* failing(rows: string[], error: unknown): Generator<string> {
  yield* rows;
  throw error;
}

/** What an action throws, in a box, since anything at all can be thrown. */
function caught(action: () => unknown): { thrown: unknown } | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

test("yields the rows, then closes the cursor once", () => {
  const { open, events } = database(["A1", "", "A3"]);
  expect([...readRows(open)]).toEqual(["A1", "", "A3"]);
  expect(events).toEqual(["open", "close"]);
});

test("closes a cursor that has no rows", () => {
  const { open, events } = database([]);
  expect([...readRows(open)]).toEqual([]);
  expect(events).toEqual(["open", "close"]);
});

test("closes the cursor when the caller stops early", () => {
  const { open, events } = database(["A1", "A2"]);
  for (const _row of readRows(open)) break;
  expect(events).toEqual(["open", "close"]);
});

test("closes the cursor when read throws, and lets the error out", () => {
  const { open, events } = database(failing(["A1"], new Error("lost")));
  expect(() => [...readRows(open)]).toThrow("lost");
  expect(events).toEqual(["open", "close"]);
});

test("closes the cursor when the very first read throws", () => {
  const { open, events } = database(failing([], new Error("lost")));
  expect(() => [...readRows(open)]).toThrow("lost");
  expect(events).toEqual(["open", "close"]);
});

test("lets out the very value that read throws, whatever it is", () => {
  for (const error of [new RangeError("lost"), "lost", undefined]) {
    const { open } = database(failing(["A1"], error));
    const outcome = caught(() => [...readRows(open)]);
    expect(outcome, "The error must reach the caller.").not.toBeUndefined();
    expect(outcome?.thrown).toBe(error);
  }
});

test("closes the cursor when the caller stops it with throw", () => {
  const { open, events } = database(["A1", "A2"]);
  const rows = readRows(open);
  rows.next();
  caught(() => rows.throw(new Error("cancelled")));
  expect(events).toEqual(["open", "close"]);
});

test("does not close a second time when close throws", () => {
  const close = countCalls(() => {
    throw new Error("cannot close");
  });
  caught(() => [...readRows(() => ({ read: () => undefined, close }))]);
  expect(close.calls.length, "This counts the calls to close.").toBe(1);
});

test("lets out an error from open, and does not try again", () => {
  const error = new Error("no connections left");
  const open = countCalls((): Cursor => {
    throw error;
  });
  expect(caught(() => [...readRows(open)])?.thrown).toBe(error);
  expect(open.calls.length, "This counts the calls to open.").toBe(1);
});

test("opens at the first pull, and reads one row for each", () => {
  const { open, events, source } = database(["A1", "A2", "A3"]);
  const rows = readRows(open);
  expect(events).toEqual([]);
  rows.next();
  expect(events).toEqual(["open"]);
  expect(source.pulls, "This counts the rows read.").toBe(1);
});

test("calls read and close on the cursor, since they may use this", () => {
  const cursor = {
    rows: ["A1"],
    closed: false,
    read(): string | undefined {
      return this.rows.shift();
    },
    close(): void {
      this.closed = true;
    },
  };
  expect([...readRows(() => cursor)]).toEqual(["A1"]);
  expect({ closed: cursor.closed }).toEqual({ closed: true });
});

test("reads a long table (a recursion would overflow the stack)", () => {
  let left = 20_000;
  const read = () => (left-- > 0 ? "A1" : undefined);
  const rows = [...readRows(() => ({ read, close: () => {} }))];
  expect(rows.length, "This counts the rows.").toBe(20_000);
});

test("two readers each close their own cursor", () => {
  const [orders, stock] = [database(["A1"]), database(["B1"])];
  const rows = readRows(orders.open);
  rows.next();
  readRows(stock.open).next();
  rows.return(undefined);
  expect({ orders: orders.events, stock: stock.events }).toEqual({
    orders: ["open", "close"],
    stock: ["open"],
  });
});

test("reads once a pull, and closes wherever the caller stops", () => {
  const tables = fc.array(awkward.name({ with: ["", " ", " a\r\n"] }), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(tables, fc.nat(5), (table, pulls) => {
      const { open, events, read } = database(table);
      const reader = readRows(open);
      const rows = Array.from({ length: pulls }, () => reader.next().value);
      reader.return(undefined);
      expect({ rows, reads: read.calls.length, events }).toEqual({
        rows: Array.from({ length: pulls }, (_, index) => table[index]),
        reads: Math.min(pulls, table.length + 1),
        events: pulls === 0 ? [] : ["open", "close"],
      });
    }),
  );
});
