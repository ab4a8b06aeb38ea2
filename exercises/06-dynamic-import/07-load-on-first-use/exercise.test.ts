import fc from "fast-check";
import { awkward, countCalls, deferred, settle, show } from "foldlings/kit";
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
  expect(load.calls.length, "This counts the loads.").toBe(1);
});

test("loads nothing until the first call", async () => {
  const load = flaky(0);
  onFirstUse(load);
  await settle();
  expect(load.calls.length, "This counts the loads.").toBe(0);
});

test("shares a load that is still under way", async () => {
  const load = flaky(0);
  const get = onFirstUse(load);
  expect(await Promise.all([get(), get()])).toEqual([
    "connection",
    "connection",
  ]);
  expect(load.calls.length, "This counts the loads.").toBe(1);
});

test("shares a slow load with a call that comes later", async () => {
  const connection = deferred<string>();
  const load = countCalls(() => connection.promise);
  const get = onFirstUse(load);
  const early = get();
  await settle();
  const late = get();
  connection.resolve("connection");
  await Promise.all([early, late]);
  expect(load.calls.length, "This counts the loads.").toBe(1);
});

test("remembers any result as it is, even a falsy one", async () => {
  for (const result of awkward.values()) {
    const load = countCalls(async () => result);
    const get = onFirstUse(load);
    await get();
    expect(await get()).toBe(result);
    expect(load.calls.length, `This counts the loads of ${show(result)}.`).toBe(
      1,
    );
  }
});

test("passes a failure to every call that was waiting", async () => {
  const get = onFirstUse(flaky(1));
  const rejected = { status: "rejected", reason: offline };
  expect(await Promise.allSettled([get(), get()])).toEqual([
    rejected,
    rejected,
  ]);
});

test("rejects with the very same error, whatever it is", async () => {
  for (const error of [offline, "offline", undefined]) {
    await expect(onFirstUse(() => Promise.reject(error))()).rejects.toBe(error);
  }
});

test("tries again after a failure", async () => {
  const get = onFirstUse(flaky(1));
  await expect(get()).rejects.toThrow("offline");
  await expect(get()).resolves.toBe("connection");
});

test("has forgotten a failure by the time a caller hears of it", async () => {
  const get = onFirstUse(flaky(1));
  await expect(get().catch(() => get())).resolves.toBe("connection");
});

test("shares the second try, as it did the first", async () => {
  const load = flaky(1);
  const get = onFirstUse(load);
  await Promise.allSettled([get(), get()]);
  await Promise.allSettled([get(), get()]);
  expect(load.calls.length, "This counts the loads.").toBe(2);
});

test("keeps a retry that began before every caller heard of the failure", async () => {
  const load = flaky(1);
  const get = onFirstUse(load);
  await Promise.allSettled([get().catch(() => get()), get()]);
  await get();
  expect(load.calls.length, "This counts the loads.").toBe(2);
});

test("keeps a separate memory for each loader", async () => {
  const database = onFirstUse(async () => "database");
  const mailer = onFirstUse(async () => "mailer");
  expect([await database(), await mailer()]).toEqual(["database", "mailer"]);
});

test("keeps a separate memory even when given the same load", async () => {
  let opened = 0;
  const load = async () => ++opened;
  expect([await onFirstUse(load)(), await onFirstUse(load)()]).toEqual([1, 2]);
});

test("loads until it has worked once, and never after", async () => {
  const rounds = fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.nat(4), rounds, async (failures, callsAtOnce) => {
      const load = flaky(failures);
      const get = onFirstUse(load);
      for (const length of callsAtOnce) {
        await Promise.allSettled(Array.from({ length }, () => get()));
      }
      expect(load.calls.length, "This counts the loads.").toBe(
        Math.min(callsAtOnce.length, failures + 1),
      );
    }),
  );
});
