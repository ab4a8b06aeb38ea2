import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { usage } from "./exercise.ts";

/** Lets a test look at a promise later, even if it rejects in the meantime. */
function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** In these tests, a file is as large as its key is long. */
const lengthOf = async (key: string) => key.length;

test("adds up every size, and names the largest", async () => {
  expect(await usage(["a", "bbb", "cc"], lengthOf)).toEqual({
    bytes: 6,
    largest: "bbb",
  });
});

test("asks for every size before any has arrived", async () => {
  const sizeOf = countCalls((_key: string) => deferred<number>().promise);
  hold(usage(["a", "b", "c"], sizeOf));
  await settle();
  expect(sizeOf.calls.map(([key]) => key)).toEqual(["a", "b", "c"]);
});

test("gives a tie to the first key, not the first to arrive", async () => {
  const slow = deferred<number>();
  const result = hold(
    usage(["a", "b"], async (key) => (key === "a" ? slow.promise : 5)),
  );
  await settle();
  slow.resolve(5);
  expect(await result).toEqual({ bytes: 10, largest: "a" });
});

test("pairs each size with its key, whatever arrives first", async () => {
  const slow = deferred<number>();
  const result = hold(
    usage(["a", "b"], async (key) => (key === "a" ? slow.promise : 5)),
  );
  await settle();
  slow.resolve(9);
  expect(await result).toEqual({ bytes: 14, largest: "a" });
});

test("has a largest file even when every file is empty", async () => {
  expect(await usage(["a", "b"], async () => 0)).toEqual({
    bytes: 0,
    largest: "a",
  });
});

test("gives 0 and undefined for an empty bucket", async () => {
  expect(await usage([], lengthOf)).toEqual({ bytes: 0, largest: undefined });
});

test("rejects when a request does", async () => {
  await expect(usage(["a"], () => Promise.reject("denied"))).rejects.toBe(
    "denied",
  );
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["b", "ccc", "aa"], (keys) => usage(keys, lengthOf));
});

test("counts every byte, asking once for each key", async () => {
  const key = fc.constantFrom("a", "b", "cc", "dd", "eee");
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(key, { maxLength: 4 }), async (keys) => {
      const sizeOf = countCalls(lengthOf);
      expect(await usage(keys, sizeOf)).toEqual({
        bytes: keys.join("").length,
        largest: keys.toSorted((a, b) => b.length - a.length)[0],
      });
      expect(sizeOf.calls).toHaveLength(keys.length);
    }),
  );
});
