import fc from "fast-check";
import { settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { readEnd } from "./exercise.ts";

/** A file in memory, which gives at most `most` bytes to each read. */
function pretendFile(bytes: readonly number[], most = Infinity) {
  const file = {
    size: bytes.length,
    positions: [] as number[],
    closes: 0,
    async read(position: number, length: number): Promise<Uint8Array> {
      if (position < 0)
        throw new RangeError(`Position ${position} is negative`);
      if (file.positions.push(position) > 50)
        throw new RangeError("Too many reads");
      await Promise.resolve();
      if (file.closes > 0) throw new Error("The file is already closed");
      return Uint8Array.from(
        bytes.slice(position, position + Math.min(length, most)),
      );
    },
    async close() {
      file.closes++;
    },
  };
  return file;
}

test("reads the end, and only the end, and closes the file", async () => {
  const file = pretendFile([1, 2, 3, 4, 5]);
  expect([...(await readEnd(async () => file, 2))]).toEqual([4, 5]);
  expect(Math.min(...file.positions)).toBe(3);
  expect(file.closes).toBe(1);
});

test("gives all of a file that is too short", async () => {
  expect([...(await readEnd(async () => pretendFile([7]), 128))]).toEqual([7]);
  expect([...(await readEnd(async () => pretendFile([]), 128))]).toEqual([]);
});

test("closes the file when a read fails, and passes the error on", async () => {
  const error = new Error("The drive went away");
  const file = pretendFile([1, 2]);
  file.read = () => Promise.reject(error);
  await expect(readEnd(async () => file, 2)).rejects.toBe(error);
  expect(file.closes).toBe(1);
});

test("passes on a failure to open, with nothing to close", async () => {
  const error = new Error("Permission denied");
  await expect(readEnd(() => Promise.reject(error), 2)).rejects.toBe(error);
});

test("asks again after a short read", async () => {
  const file = pretendFile([1, 2, 3, 4, 5, 6], 2);
  expect([...(await readEnd(async () => file, 5))]).toEqual([2, 3, 4, 5, 6]);
});

test("gives up when a read gives nothing", async () => {
  const file = pretendFile([1, 2], 0);
  await expect(readEnd(async () => file, 2)).rejects.toThrow();
  expect(file.positions).toHaveLength(1);
  expect(file.closes).toBe(1);
});

test("waits for the file to close", async () => {
  const file = pretendFile([1]);
  file.close = () => settle().then(() => void file.closes++);
  await readEnd(async () => file, 1);
  expect(file.closes).toBe(1);
});

test("gives back whatever was put on the end, however it arrives", async () => {
  const bytes = fc.array(fc.nat(255), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(
      bytes,
      bytes,
      fc.integer({ min: 1, max: 4 }),
      async (start, end, most) => {
        const file = pretendFile([...start, ...end], most);
        expect([...(await readEnd(async () => file, end.length))]).toEqual(end);
      },
    ),
  );
});
