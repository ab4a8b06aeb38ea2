import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  hold,
  outcomeOf,
  settle,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { usage } from "./exercise.ts";

const fulfilled = (value: unknown) => ({ status: "fulfilled", value });
const rejected = (reason: unknown) => ({ status: "rejected", reason });

/** Lets other promises go first, without waiting for a clock. */
async function pause(turns: number): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await undefined;
}

/** Makes each file as large as its key is long. */
const lengthOf = async (key: string) => key.length;
const sizesFrom = (keys: string[], sizes: number[]) => async (key: string) =>
  sizes[keys.indexOf(key)];

test("adds up every size, and names the largest", async () => {
  expect(await soon(usage(["a", "bbb", "cc"], lengthOf))).toEqual({
    bytes: 6,
    largest: "bbb",
  });
});

test("asks for every size before any has arrived", async () => {
  for (const length of [3, 300]) {
    const keys = Array.from({ length }, (_, n) => `${n}.png`);
    const sizeOf = countCalls((_key: string) => deferred<number>().promise);
    hold(usage(keys, sizeOf));
    await settle();
    expect(
      sizeOf.calls.length,
      "This counts the requests made while none has had an answer.",
    ).toBe(length);
  }
});

test("gives a tie to the first key, not the first to arrive", async () => {
  const slow = deferred<number>();
  const result = hold(
    usage(["a", "b"], async (key) => (key === "a" ? slow.promise : 5)),
  );
  await settle();
  slow.resolve(5);
  expect(await outcomeOf(result)).toEqual(
    fulfilled({ bytes: 10, largest: "a" }),
  );
});

test("pairs each size with its key, whatever arrives first", async () => {
  const slow = deferred<number>();
  const result = hold(
    usage(["a", "b"], async (key) => (key === "a" ? slow.promise : 5)),
  );
  await settle();
  slow.resolve(9);
  expect(await outcomeOf(result)).toEqual(
    fulfilled({ bytes: 14, largest: "a" }),
  );
});

test("a tie goes by the place in keys, not by the name", async () => {
  for (const keys of [
    ["b", "a", "c"],
    ["b", "2024", "7"],
  ]) {
    expect(await soon(usage(keys, async () => 5))).toEqual({
      bytes: 15,
      largest: "b",
    });
  }
});

test("compares and adds sizes as numbers, however large", async () => {
  const keys = ["a", "b", "c"];
  expect(await soon(usage(keys, sizesFrom(keys, [9, 5e9, 3e9])))).toEqual({
    bytes: 8_000_000_009,
    largest: "b",
  });
});

test("any key can be the largest, even an empty one", async () => {
  for (const largest of ["", "__proto__", "constructor"]) {
    const keys = ["a", largest, "b"];
    expect(await soon(usage(keys, sizesFrom(keys, [1, 5, 2])))).toEqual({
      bytes: 8,
      largest,
    });
  }
});

test("has a largest file even when every file is empty", async () => {
  expect(await soon(usage(["a", "b"], async () => 0))).toEqual({
    bytes: 0,
    largest: "a",
  });
});

test("gives 0 and undefined for an empty bucket", async () => {
  expect(await soon(usage([], lengthOf))).toEqual({
    bytes: 0,
    largest: undefined,
  });
});

test("rejects with the very same error when any one request does", async () => {
  const keys = ["a", "b", "c"];
  for (const bad of keys) {
    for (const error of ["denied", new TypeError("denied"), undefined]) {
      const sizeOf = countCalls(async (key: string) =>
        key === bad ? Promise.reject(error) : 5,
      );
      const result = usage(keys, sizeOf);
      expect(await outcomeOf(result)).toEqual(rejected(error));
      await expect(result).rejects.toBe(error);
      expect(sizeOf.calls.length, "Ask once for each of the 3 keys.").toBe(3);
    }
  }
});

test("handles a rejection that comes while an earlier key is slow", async () => {
  const slow = deferred<number>();
  const sizeOf = (key: string) =>
    key === "a" ? slow.promise : Promise.reject("denied");
  const result = hold(usage(["a", "b", "c"], sizeOf));
  await settle();
  slow.resolve(5);
  expect(await outcomeOf(result)).toEqual(rejected("denied"));
});

test("remembers no size from an earlier call", async () => {
  let size = 1;
  const sizeOf = async () => size;
  await soon(usage(["a"], sizeOf));
  size = 7;
  expect(await soon(usage(["a"], sizeOf))).toEqual({ bytes: 7, largest: "a" });
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["b", "ccc", "aa"], (keys) =>
    soon(usage(keys, lengthOf)),
  );
});

test("counts every byte, asking once for each key", async () => {
  const size = fc.constantFrom(0, 1, 9, 10, 2 ** 32);
  const file = fc
    .tuple(awkward.name(), size, fc.constantFrom(0, 3, 6))
    .map(([key, size, delay]) => ({ key, size, delay }));
  const files = fc.uniqueArray(file, { maxLength: 4, selector: (f) => f.key });
  await fc.assert(
    fc.asyncProperty(files, async (files) => {
      const keys = files.map(({ key }) => key);
      const sizeOf = countCalls(async (key: string) => {
        const { size, delay } = files[keys.indexOf(key)];
        await pause(delay);
        return size;
      });
      expect(await soon(usage(keys, sizeOf))).toEqual({
        bytes: files.reduce((sum, { size }) => sum + size, 0),
        largest: files.toSorted((a, b) => b.size - a.size)[0]?.key,
      });
      expect(sizeOf.calls.length, "Ask once for each key.").toBe(files.length);
    }),
  );
});
