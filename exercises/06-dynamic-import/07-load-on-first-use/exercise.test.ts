import fc from "fast-check";
import { countCalls, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { onFirstUse } from "./exercise.ts";

const offline = new Error("offline");

/** A load that fails so many times, and then works. */
function flaky(failures: number) {
  let tries = 0;
  return countCalls(async () => {
    if (tries++ < failures) throw offline;
    return "connection";
  });
}

test("loads once, and gives the same result each time", async () => {
  const load = flaky(0);
  const get = onFirstUse(load);
  expect([await get(), await get()]).toEqual(["connection", "connection"]);
  expect(load.calls).toHaveLength(1);
});

test("loads nothing until the first call", async () => {
  const load = flaky(0);
  onFirstUse(load);
  await settle();
  expect(load.calls).toHaveLength(0);
});

test("shares a load that is still under way", async () => {
  const load = flaky(0);
  const get = onFirstUse(load);
  expect(await Promise.all([get(), get()])).toEqual([
    "connection",
    "connection",
  ]);
  expect(load.calls).toHaveLength(1);
});

test("remembers a result of undefined too", async () => {
  const load = countCalls(async () => undefined);
  const get = onFirstUse(load);
  await get();
  await get();
  expect(load.calls).toHaveLength(1);
});

test("passes a failure to every call that was waiting", async () => {
  const get = onFirstUse(flaky(1));
  const rejected = { status: "rejected", reason: offline };
  expect(await Promise.allSettled([get(), get()])).toEqual([
    rejected,
    rejected,
  ]);
});

test("tries again after a failure", async () => {
  const get = onFirstUse(flaky(1));
  await expect(get()).rejects.toThrow("offline");
  await expect(get()).resolves.toBe("connection");
});

test("keeps a separate memory for each loader", async () => {
  const database = onFirstUse(async () => "database");
  const mailer = onFirstUse(async () => "mailer");
  expect([await database(), await mailer()]).toEqual(["database", "mailer"]);
});

test("loads until it has worked once, and never after", async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(3), fc.nat(6), async (failures, calls) => {
      const load = flaky(failures);
      const get = onFirstUse(load);
      for (let n = 0; n < calls; n++) await Promise.allSettled([get()]);
      expect(load.calls).toHaveLength(Math.min(calls, failures + 1));
    }),
  );
});
