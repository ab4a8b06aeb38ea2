import fc from "fast-check";
import { countCalls, outcomeOf, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { readEnd } from "./exercise.ts";

/** A file in memory. Its reads take turns at giving at most these amounts. */
function pretendFile(bytes: readonly number[], ...most: number[]) {
  const content = Uint8Array.from(bytes);
  return {
    size: bytes.length,
    positions: [] as number[],
    closes: 0,
    async read(position: number, length: number): Promise<Uint8Array> {
      if (position < 0)
        throw new RangeError(
          `Position ${position} is negative, in a file of size ${bytes.length}`,
        );
      const limit = most[this.positions.length % most.length] ?? Infinity;
      if (this.positions.push(position) > 200)
        throw new RangeError("Too many reads");
      await Promise.resolve();
      if (this.closes > 0) throw new Error("The file is already closed");
      return content.subarray(position, position + Math.min(length, limit));
    },
    async close() {
      this.closes++;
    },
  };
}

const CLOSES = "This is the number of times that the file was closed.";

test("reads the end, and only the end, and closes the file", async () => {
  const file = pretendFile([1, 2, 3, 4, 5]);
  expect([...(await readEnd(async () => file, 2))]).toEqual([4, 5]);
  expect(Math.min(...file.positions)).toBe(3);
  expect(file.closes, CLOSES).toBe(1);
});

test("gives all of a file that is too short, and closes it", async () => {
  const file = pretendFile([7]);
  expect([...(await readEnd(async () => file, 128))]).toEqual([7]);
  expect(file.closes, CLOSES).toBe(1);
});

test("closes an empty file, though there is nothing to read", async () => {
  const file = pretendFile([]);
  expect([...(await readEnd(async () => file, 128))]).toEqual([]);
  expect(file.closes, CLOSES).toBe(1);
});

test("gives no bytes when asked for none, and leaves nothing open", async () => {
  const file = pretendFile([1, 2]);
  const open = countCalls(async () => file);
  expect([...(await readEnd(open, 0))]).toEqual([]);
  expect(file.closes, CLOSES).toBe(open.calls.length);
});

test("closes the file when a read fails, and passes the error on", async () => {
  const error = new Error("The drive went away");
  const file = pretendFile([1, 2]);
  file.read = () => Promise.reject(error);
  await expect(readEnd(async () => file, 2)).rejects.toBe(error);
  expect(file.closes, CLOSES).toBe(1);
});

test("passes on a failure to open, with nothing to close", async () => {
  const error = new Error("Permission denied");
  const open = countCalls(() => Promise.reject(error));
  await expect(readEnd(open, 2)).rejects.toBe(error);
  expect(open.calls.length, "This is the number of tries to open.").toBe(1);
});

test("passes on whatever is thrown, even if it is not an Error", async () => {
  for (const thrown of ["offline", undefined]) {
    const fail = () => {
      throw thrown;
    };
    const file = { ...pretendFile([1]), read: fail };
    const expected = { status: "rejected", reason: thrown };
    expect(await outcomeOf(readEnd(fail, 1))).toEqual(expected);
    expect(await outcomeOf(readEnd(async () => file, 1))).toEqual(expected);
    expect(file.closes, CLOSES).toBe(1);
  }
});

test("asks again after a short read", async () => {
  const file = pretendFile([1, 2, 3, 4, 5, 6], 2);
  expect([...(await readEnd(async () => file, 5))]).toEqual([2, 3, 4, 5, 6]);
});

test("keeps asking, even if every read gives only one byte", async () => {
  const bytes = Array.from({ length: 128 }, (_, n) => n);
  const file = pretendFile(bytes, 1);
  expect((await readEnd(async () => file, 128)).join()).toBe(bytes.join());
});

test("gives up when a read gives nothing, at first or later on", async () => {
  for (const amounts of [[0], [1, 0]]) {
    const file = pretendFile([1, 2, 3], ...amounts);
    expect(await outcomeOf(readEnd(async () => file, 3))).toEqual({
      status: "rejected",
      reason: expect.any(Error),
    });
    const reads = file.positions.length;
    expect(reads, "The first empty read should be the last.").toBe(
      amounts.length,
    );
    expect(file.closes, CLOSES).toBe(1);
  }
});

test("passes on the failure of a later read, and does not retry", async () => {
  const error = new Error("The drive went away");
  const file = pretendFile([1, 2, 3], 1);
  const read = file.read.bind(file);
  let reads = 0;
  file.read = (position, length) =>
    ++reads === 2 ? Promise.reject(error) : read(position, length);
  await expect(readEnd(async () => file, 3)).rejects.toBe(error);
  expect(file.closes, CLOSES).toBe(1);
});

test("waits for the file to close", async () => {
  const file = pretendFile([1]);
  file.close = () => settle().then(() => void file.closes++);
  await readEnd(async () => file, 1);
  expect(file.closes, "The file had not finished closing.").toBe(1);
});

test("waits for the file to close after a failure too", async () => {
  const cutShort = pretendFile([1], 0);
  const broken = { ...pretendFile([1]), read: () => Promise.reject("offline") };
  for (const file of [cutShort, broken]) {
    file.close = () => settle().then(() => void file.closes++);
    await Promise.allSettled([readEnd(async () => file, 1)]);
    expect(file.closes, "The file had not finished closing.").toBe(1);
  }
});

test("closes only once, even if closing fails", async () => {
  const close = countCalls(() => Promise.reject(new Error("Cannot close")));
  await outcomeOf(readEnd(async () => ({ ...pretendFile([1]), close }), 1));
  expect(close.calls.length, CLOSES).toBe(1);
});

test("still rejects when both reading and closing fail", async () => {
  const read = () => Promise.reject("cannot read");
  const close = () => Promise.reject("cannot close");
  const open = async () => ({ size: 1, read, close });
  expect(await outcomeOf(readEnd(open, 1))).toEqual({
    status: "rejected",
    reason: expect.stringMatching(/^cannot (read|close)$/),
  });
});

test("gives a long tail (how many arguments can a call take?)", async () => {
  const file = { ...pretendFile([]), size: 150_000 };
  file.read = async (_, length) => new Uint8Array(length);
  expect((await readEnd(async () => file, 150_000)).length).toBe(150_000);
});

test("finds the end of a file of many gigabytes", async () => {
  const size = 2 ** 33;
  const file = { ...pretendFile([]), size };
  file.read = async (position) => {
    if (position < size - 2) throw new RangeError(`${position} is too early`);
    return Uint8Array.of(size - position);
  };
  expect([...(await readEnd(async () => file, 2))]).toEqual([2, 1]);
});

test("gives back the end and reads nothing else, however it arrives", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(1, 2, 3, 0, 255), { maxLength: 10 }),
      fc.integer({ min: 1, max: 10 }),
      fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 3 }),
      async (bytes, length, mostPerRead) => {
        const file = pretendFile(bytes, ...mostPerRead);
        const open = countCalls(async () => file);
        expect({
          tail: (await readEnd(open, length)).join(),
          readsTooEarly: file.positions.filter(
            (at) => at < bytes.length - length,
          ).length,
          opens: open.calls.length,
          closes: file.closes,
        }).toEqual({
          tail: bytes.slice(-length).join(),
          readsTooEarly: 0,
          opens: 1,
          closes: 1,
        });
      },
    ),
  );
});
