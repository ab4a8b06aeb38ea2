import fc from "fast-check";
import { expect, test } from "vitest";
import { withLock } from "./exercise.ts";

/** Runs the work under a lock, and reports what happened in what order. */
function observe(work: () => unknown, refusal?: Error) {
  const events: string[] = [];
  const lock = {
    acquire() {
      events.push("acquire");
      if (refusal) throw refusal;
    },
    release() {
      events.push("release");
    },
  };
  try {
    const returned = withLock(lock, () => {
      events.push("work");
      return work();
    });
    return { events, returned };
  } catch (thrown) {
    return { events, thrown };
  }
}

const throwing = (error: unknown) => () => {
  throw error;
};
const events = ["acquire", "work", "release"];

test("acquires, works, releases, and returns the value", () => {
  expect(observe(() => "deployed")).toEqual({ events, returned: "deployed" });
});

test("releases the lock when the work throws", () => {
  expect(observe(throwing(new Error("no disk"))).events).toEqual(events);
});

test("lets the very same error reach the caller", () => {
  const error = new RangeError("no disk");
  expect(observe(throwing(error)).thrown).toBe(error);
});

test("does not release a lock that it failed to acquire", () => {
  const refusal = new Error("already locked");
  expect(observe(() => "deployed", refusal)).toEqual({
    events: ["acquire"],
    thrown: refusal,
  });
});

test("releases once, whatever is returned or thrown", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 99 }), (value) => {
      expect(observe(() => value)).toEqual({ events, returned: value });
      expect(observe(throwing(value))).toEqual({ events, thrown: value });
    }),
  );
});
