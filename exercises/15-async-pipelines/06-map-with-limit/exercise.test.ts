import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { mapWithLimit } from "./exercise.ts";

const double = async (n: number) => n * 2;

/** Maps over 0, 1, 2 and so on, with jobs that the test finishes by hand. */
async function begin(length: number, limit: number) {
  const jobs = Array.from({ length }, () => deferred<string>());
  const started: number[] = [];
  const outcome: { value?: string[]; error?: unknown } = {};
  mapWithLimit([...jobs.keys()], limit, (n) => {
    started.push(n);
    return jobs[n].promise;
  }).then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  await settle();
  const finish = (n: number) => {
    jobs[n].resolve(`done ${n}`);
    return settle();
  };
  const fail = (n: number) => {
    jobs[n].reject(`failed ${n}`);
    return settle();
  };
  return { started, outcome, finish, fail };
}

test("maps every item", async () => {
  expect(await mapWithLimit([1, 2, 1], 2, double)).toEqual([2, 4, 2]);
});

test("starts as many jobs as the limit, and no more", async () => {
  expect((await begin(5, 3)).started).toEqual([0, 1, 2]);
});

test("fills a free place without waiting for a slow job", async () => {
  const { started, finish } = await begin(5, 2);
  await finish(1);
  expect(started).toEqual([0, 1, 2]);
  await finish(2);
  expect(started).toEqual([0, 1, 2, 3]);
});

test("waits for every job, and keeps the order of the items", async () => {
  const { outcome, finish } = await begin(3, 2);
  await finish(1);
  await finish(2);
  expect(outcome).toEqual({});
  await finish(0);
  expect(outcome).toEqual({ value: ["done 0", "done 1", "done 2"] });
});

test("rejects without waiting for the jobs in progress", async () => {
  const { outcome, fail } = await begin(4, 2);
  await fail(1);
  expect(outcome).toEqual({ error: "failed 1" });
});

test("starts nothing after a failure (do the other workers know?)", async () => {
  const { started, finish, fail } = await begin(4, 2);
  await fail(1);
  await finish(0);
  expect(started).toEqual([0, 1]);
});

test("does not take an undefined item for the end", async () => {
  const items = [undefined, 0, "a"];
  expect(await mapWithLimit(items, 1, async (x) => `${x}`)).toEqual([
    "undefined",
    "0",
    "a",
  ]);
});

test("gives an empty array for no items", async () => {
  expect(await mapWithLimit([], 3, double)).toEqual([]);
});

test("refuses a limit that is not a whole number of at least 1", async () => {
  const job = countCalls(double);
  for (const limit of [0, -1, 1.5, Number.NaN]) {
    await expect(mapWithLimit([1], limit, job)).rejects.toBeInstanceOf(
      RangeError,
    );
  }
  expect(job.calls).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged([3, 1, 2], (items) => mapWithLimit(items, 2, double));
});

test("agrees with map at any limit, with one call for each item", async () => {
  const items = fc.array(fc.nat(9), { maxLength: 6 });
  const limit = fc.integer({ min: 1, max: 8 });
  await fc.assert(
    fc.asyncProperty(items, limit, async (items, limit) => {
      const job = countCalls(double);
      expect(await mapWithLimit(items, limit, job)).toEqual(
        items.map((n) => n * 2),
      );
      expect(job.calls.map(([n]) => n)).toEqual(items);
    }),
  );
});
