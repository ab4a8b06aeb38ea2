import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { Ring } from "./exercise.ts";

function ringOf<T>(capacity: number, items: Iterable<T>): Ring<T> {
  const ring = new Ring<T>(capacity);
  for (const item of items) ring.pushBack(item);
  return ring;
}

function rotated(capacity: number, items: string, steps: number): string {
  const ring = ringOf(capacity, items);
  ring.rotate(steps);
  return [...ring].join("");
}

/** Calls `use`, and stops it once it has handled more than `limit` items. */
function withinLimit<T>(ring: Ring<T>, limit: number, use: () => void): void {
  let handled = 0;
  const count = () => {
    if (++handled <= limit) return;
    throw new Error(`More than ${limit} items were pushed, popped or read.`);
  };
  const names = ["pushFront", "pushBack", "popFront", "popBack"] as const;
  for (const name of names) {
    const method: (item: T) => unknown = ring[name].bind(ring);
    Reflect.set(ring, name, (item: T) => {
      count();
      return method(item);
    });
  }
  const items = { [Symbol.iterator]: ring[Symbol.iterator].bind(ring) };
  Reflect.set(ring, Symbol.iterator, function* () {
    for (const item of items) {
      count();
      yield item;
    }
  });
  use();
  handled = -Infinity;
}

test("pops from the back, and gives undefined once it is empty", () => {
  const ring = ringOf(2, "abc");
  expect([ring.popBack(), ring.popBack(), ring.popBack()]).toEqual([
    "c",
    "b",
    undefined,
  ]);
  expect(ring.size).toBe(0);
});

test("pushes at the front", () => {
  const ring = ringOf(3, "b");
  ring.pushFront("a");
  expect([...ring]).toEqual(["a", "b"]);
});

test("drops the back item when a full ring is pushed at the front", () => {
  const ring = ringOf(3, "abc");
  ring.pushFront("z");
  expect([...ring]).toEqual(["z", "a", "b"]);
});

test("wraps round from the first slot to the last (what is -1 % 3?)", () => {
  const ring = ringOf(3, "");
  for (const item of "abcd") ring.pushFront(item);
  expect([...ring]).toEqual(["d", "c", "b"]);
});

test("keeps a ring of capacity 0 empty", () => {
  const ring = ringOf(0, "");
  ring.pushFront("a");
  expect(ring.size).toBe(0);
});

test("rotates to the right, or to the left if negative", () => {
  expect(rotated(5, "abcde", 2)).toBe("deabc");
  expect(rotated(5, "abcde", -2)).toBe("cdeab");
});

test("rotates a ring that has free slots", () => {
  expect(rotated(5, "abc", 1)).toBe("cab");
});

test("rotates by more steps than there are items", () => {
  expect(rotated(5, "abc", 7)).toBe("cab");
  expect(rotated(5, "abc", -7)).toBe("bca");
});

test("has nothing to rotate when it is empty, and still works afterwards", () => {
  const ring = ringOf(3, "");
  ring.rotate(2);
  expect(ring.size).toBe(0);
  ring.pushBack("a");
  ring.pushBack("b");
  expect([...ring]).toEqual(["a", "b"]);
  expect(rotated(0, "", -1)).toBe("");
});

test("rotates an item that is undefined like any other", () => {
  const ring = ringOf(3, ["a", undefined]);
  ring.rotate(1);
  expect([...ring]).toEqual([undefined, "a"]);
});

test("holds any value, even a falsy one or an array", () => {
  const values = awkward.values();
  const ring = new Ring<unknown>(20);
  for (const value of values) ring.pushFront(value);
  ring.rotate(7);
  ring.rotate(-7);
  expect(values.map(() => ring.popBack())).toEqual(values);
  expect(ring.size).toBe(0);
});

test("keeps each ring apart from any other", () => {
  const [first, second] = [ringOf(2, "a"), ringOf(2, "b")];
  first.pushFront("x");
  second.pushFront("y");
  expect([...first, ...second]).toEqual(["x", "a", "y", "b"]);
});

test("goes round and round, in either direction", () => {
  const ring = ringOf(3, "");
  for (const item of "abcdefghijk") ring.pushFront(item);
  expect([...ring]).toEqual(["k", "j", "i"]);
  const other = ringOf(3, "");
  for (const item of "abcd") other.pushFront(item);
  expect([other.popFront(), ...other]).toEqual(["d", "c", "b"]);
  for (let n = 0; n < 10; n++) ring.rotate(-1);
  expect([ring.popBack(), ring.popFront()]).toEqual(["k", "j"]);
});

test("pushes and pops without walking through the other items", () => {
  const ring = ringOf(100, "x".repeat(99));
  withinLimit(ring, 50, () => {
    ring.pushFront("a");
    ring.pushFront("b");
    ring.popBack();
    ring.pushBack("c");
    ring.popFront();
  });
  expect(ring.size).toBe(99);
});

test("skips whole turns, so that any number of steps is quick", () => {
  const far = (steps: number) => {
    const ring = ringOf(5, "abc");
    withinLimit(ring, 100, () => ring.rotate(steps));
    return [...ring].join("");
  };
  expect(far(3001)).toBe("cab");
  expect(far(-3001)).toBe("bca");
  expect(far(2 ** 32)).toBe("cab");
  expect(far(-(2 ** 32))).toBe("bca");
  expect(far(Number.MAX_SAFE_INTEGER)).toBe("cab");
  const empty = ringOf(3, "");
  withinLimit(empty, 100, () => empty.rotate(3001));
});

test("agrees with a plain array after every operation", () => {
  const items = [1, 2, 3, 4, 0, undefined];
  const operation = fc.oneof(
    fc.constantFrom(...items.map((item) => ["pushFront", item] as const)),
    fc.constantFrom(...items.map((item) => ["pushBack", item] as const)),
    fc.constantFrom(["popFront"] as const, ["popBack"] as const),
    fc.integer({ min: -9, max: 9 }).map((steps) => ["rotate", steps] as const),
  );
  const some = fc.array(operation, { maxLength: 16, size: "max" });
  fc.assert(
    fc.property(fc.nat(5), some, (capacity, operations) => {
      const ring = new Ring<number | undefined>(capacity);
      let model: (number | undefined)[] = [];
      const received: string[] = [];
      const expected: string[] = [];
      for (const [method, n] of operations) {
        if (method === "rotate") {
          ring.rotate(n);
          const cut = -n % model.length;
          model = [...model.slice(cut), ...model.slice(0, cut)];
        } else if (method === "pushFront") {
          ring.pushFront(n);
          model = [n, ...model].slice(0, capacity);
        } else if (method === "pushBack") {
          ring.pushBack(n);
          if (model.push(n) > capacity) model.shift();
        } else {
          const end = method === "popFront" ? model.shift() : model.pop();
          received.push(`popped ${ring[method]()}`);
          expected.push(`popped ${end}`);
        }
        received.push(`size ${ring.size}: ${[...ring].map(String)}`);
        expected.push(`size ${model.length}: ${model.map(String)}`);
      }
      expect(received.join("; ")).toBe(expected.join("; "));
    }),
  );
});
