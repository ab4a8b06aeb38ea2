import fc from "fast-check";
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

test("has nothing to rotate when it is empty", () => {
  const ring = ringOf(3, "");
  ring.rotate(2);
  expect(ring.size).toBe(0);
});

test("rotates an item that is undefined like any other", () => {
  const ring = ringOf(3, ["a", undefined]);
  ring.rotate(1);
  expect([...ring]).toEqual([undefined, "a"]);
});

test("agrees with a plain array after every operation", () => {
  const operation = fc.oneof(
    fc.tuple(fc.constantFrom("pushFront", "pushBack"), fc.nat(9)),
    fc.tuple(fc.constantFrom("popFront", "popBack")),
    fc.tuple(fc.constant("rotate"), fc.integer({ min: -5, max: 5 })),
  );
  fc.assert(
    fc.property(fc.nat(4), fc.array(operation), (capacity, operations) => {
      const ring = new Ring<number>(capacity);
      let model: number[] = [];
      for (const [method, n = 0] of operations) {
        const result = ring[method](n);
        if (method === "popFront") expect(result).toBe(model.shift());
        if (method === "popBack") expect(result).toBe(model.pop());
        if (method === "pushFront") model = [n, ...model].slice(0, capacity);
        if (method === "pushBack" && model.push(n) > capacity) model.shift();
        if (method === "rotate") {
          const cut = -n % model.length;
          model = [...model.slice(cut), ...model.slice(0, cut)];
        }
        expect([...ring]).toEqual(model);
      }
    }),
  );
});
