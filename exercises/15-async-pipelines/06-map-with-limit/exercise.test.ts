import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  hold,
  outcomeOf,
  PENDING,
  settle,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { mapWithLimit } from "./exercise.ts";

const fulfilled = (value: unknown) => ({ status: "fulfilled", value });
const rejected = (reason: unknown) => ({ status: "rejected", reason });

/** Lets other promises go first, without waiting for a clock. */
async function pause(turns: number): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await undefined;
}

const double = async (n: number) => n * 2;
const STARTED = "These are the items whose jobs have been started.";

/** Maps over 0, 1, 2 and so on, with jobs that the test finishes by hand. */
async function begin(length: number, limit: number) {
  const jobs = Array.from({ length }, () => deferred<string>());
  const started: number[] = [];
  const result = mapWithLimit([...jobs.keys()], limit, (n) => {
    started.push(n);
    return jobs[n].promise;
  });
  hold(result);
  await settle();
  const finish = (n: number) => {
    jobs[n].resolve(`done ${n}`);
    return settle();
  };
  const fail = (n: number, error: unknown) => {
    jobs[n].reject(error);
    return settle();
  };
  return { started, result, finish, fail };
}

test("maps every item", async () => {
  const result = mapWithLimit([1, 2, 1], 2, double);
  expect(await outcomeOf(result)).toEqual(fulfilled([2, 4, 2]));
});

test("starts as many jobs as the limit, and no more", async () => {
  expect((await begin(5, 3)).started, STARTED).toEqual([0, 1, 2]);
  expect((await begin(3, 1)).started, STARTED).toEqual([0]);
  expect((await begin(2, 3)).started, STARTED).toEqual([0, 1]);
  const { started } = await begin(200, 150);
  expect(started.length, "This counts the jobs started.").toBe(150);
});

test("fills a free place without waiting for a slow job", async () => {
  const { started, finish } = await begin(5, 2);
  await finish(1);
  expect(started, STARTED).toEqual([0, 1, 2]);
  await finish(2);
  expect(started, STARTED).toEqual([0, 1, 2, 3]);
});

test("fills both places when two jobs finish together", async () => {
  const { started, finish } = await begin(7, 3);
  await Promise.all([finish(2), finish(0)]);
  expect(started, STARTED).toEqual([0, 1, 2, 3, 4]);
});

test("waits for every job, and keeps the order of the items", async () => {
  const { result, finish } = await begin(3, 2);
  await finish(1);
  await finish(2);
  expect(await outcomeOf(result), "Job 0 has not finished.").toEqual(PENDING);
  await finish(0);
  expect(await outcomeOf(result)).toEqual(
    fulfilled(["done 0", "done 1", "done 2"]),
  );
});

test("rejects without waiting for the jobs in progress", async () => {
  for (const length of [4, 2]) {
    const { result, fail } = await begin(length, 2);
    await fail(1, "offline");
    expect(
      await outcomeOf(result),
      "Job 1 has rejected, so do not go on waiting for job 0.",
    ).toEqual(rejected("offline"));
  }
});

test("starts nothing after a failure (do the other workers know?)", async () => {
  const { started, finish, fail } = await begin(4, 2);
  await fail(1, "offline");
  await finish(0);
  expect(started, STARTED).toEqual([0, 1]);
});

test("starts nothing when a job finishes just after a failure", async () => {
  const { started, finish, fail } = await begin(4, 2);
  fail(1, "offline");
  await Promise.resolve();
  await finish(0);
  expect(
    started,
    "A job was started after job 1 rejected. Note a failure where it happens.",
  ).toEqual([0, 1]);
});

test("does not lose a failure that comes together with a success", async () => {
  const { result, finish, fail } = await begin(6, 3);
  await Promise.all([finish(0), fail(1, "offline")]);
  expect(await outcomeOf(result)).toEqual(rejected("offline"));
});

test("stops with the very same error, even a falsy one", async () => {
  for (const error of [new TypeError("offline"), 0, undefined]) {
    const { started, result, finish, fail } = await begin(5, 2);
    await finish(1);
    await fail(2, error);
    await finish(0);
    expect(await outcomeOf(result)).toEqual(rejected(error));
    await expect(result).rejects.toBe(error);
    expect(started, STARTED).toEqual([0, 1, 2]);
  }
});

test("keeps the first error when two reject, and handles the second", async () => {
  const { result, fail } = await begin(4, 2);
  await fail(1, "first");
  await fail(0, "second");
  expect(await outcomeOf(result)).toEqual(rejected("first"));
});

test("a failure in one call does not stop another call", async () => {
  const [good, bad] = [await begin(2, 1), await begin(2, 1)];
  await bad.fail(0, "offline");
  await good.finish(0);
  await good.finish(1);
  expect(await outcomeOf(good.result)).toEqual(fulfilled(["done 0", "done 1"]));
});

test("does not take an undefined item for the end", async () => {
  const result = mapWithLimit([undefined, 0, "a"], 1, async (x) => `${x}`);
  expect(await outcomeOf(result)).toEqual(fulfilled(["undefined", "0", "a"]));
});

test("hands each item to the job as it is, even a promise", async () => {
  const items = [Promise.resolve(1), {}, [1, 2], String];
  const result = mapWithLimit(items, 2, async (item) => items.indexOf(item));
  expect(
    await outcomeOf(result),
    "Each job gives the index of its item, or -1 if it was handed another value.",
  ).toEqual(fulfilled([0, 1, 2, 3]));
});

test("keeps every result, even undefined, an array or an Error", async () => {
  const items = [...awkward.values(), new Error("a result"), undefined];
  const result = mapWithLimit(items, 3, async (item) => item);
  expect(await outcomeOf(result)).toEqual(fulfilled(items));
});

test("gives an empty array for no items", async () => {
  expect(await outcomeOf(mapWithLimit([], 3, double))).toEqual(fulfilled([]));
});

test("copes with a huge limit (how many workers do two items need?)", async () => {
  const result = mapWithLimit([1, 2], 2 ** 53, double);
  expect(await outcomeOf(result)).toEqual(fulfilled([2, 4]));
});

test("refuses a limit that is not a whole number of at least 1", async () => {
  const job = countCalls(double);
  for (const limit of [0, -1, 0.5, 1.5, Number.NaN, Infinity]) {
    const result = mapWithLimit([1], limit, job);
    expect(
      await outcomeOf(result),
      `A limit of ${limit} calls for a RangeError.`,
    ).toMatchObject({ status: "rejected" });
    await expect(result).rejects.toBeInstanceOf(RangeError);
  }
  expect(job.calls, "These jobs were started despite the limit.").toEqual([]);
});

test("refuses a bad limit even when there are no items", async () => {
  for (const limit of [0, 1.5]) {
    const result = mapWithLimit([], limit, double);
    expect(
      await outcomeOf(result),
      `A limit of ${limit} calls for a RangeError.`,
    ).toMatchObject({ status: "rejected" });
    await expect(result).rejects.toBeInstanceOf(RangeError);
  }
});

test("leaves its input unchanged", async () => {
  await expectUnchanged([3, 1, 2], (items) =>
    soon(mapWithLimit(items, 2, double)),
  );
});

test("agrees with map at any limit, with one call for each item", async () => {
  const items = fc.array(awkward.value(), { maxLength: 6 });
  const limit = fc.integer({ min: 1, max: 7 });
  await fc.assert(
    fc.asyncProperty(items, limit, async (items, limit) => {
      const started: unknown[] = [];
      let running = 0;
      let overLimit = 0;
      const job = async (item: unknown) => {
        const index = started.push(item) - 1;
        running += 1;
        overLimit = Math.max(overLimit, running - limit);
        await pause([6, 1, 3][index % 3]);
        running -= 1;
        return `job ${index}`;
      };
      const results = await soon(mapWithLimit(items, limit, job));
      expect({ results, started, overLimit }).toEqual({
        results: items.map((_, index) => `job ${index}`),
        started: items,
        overLimit: 0,
      });
    }),
  );
});
