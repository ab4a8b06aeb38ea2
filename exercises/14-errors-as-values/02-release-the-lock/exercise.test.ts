import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { withLock } from "./exercise.ts";

/** A lock that notes what is done to it. Given a refusal, it throws that. */
function makeLock(...refusal: unknown[]) {
  const events: string[] = [];
  return {
    events,
    acquire() {
      events.push("acquire");
      if (refusal.length > 0) throw refusal[0];
    },
    release() {
      events.push("release");
    },
  };
}

/** Runs the work under a lock, and reports what happened in what order. */
function observe(work: () => unknown, lock = makeLock()) {
  const { events } = lock;
  try {
    const returned = withLock(lock, () => {
      events.push("work");
      return work();
    });
    return { events, returned };
  } catch (thrown) {
    return { events, threw: true, thrown };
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

test("passes on whatever is thrown, even undefined", () => {
  for (const thrown of ["no disk", 0, null, undefined]) {
    expect(observe(throwing(thrown))).toEqual({ events, threw: true, thrown });
  }
});

test("returns the very value, even if that is an Error", () => {
  for (const returned of [{ version: 2 }, new Error("only returned")]) {
    expect(observe(() => returned).returned).toBe(returned);
  }
});

test("does not release a lock that it failed to acquire", () => {
  for (const refusal of [new Error("already locked"), "busy", undefined]) {
    const outcome = observe(() => "deployed", makeLock(refusal));
    expect(outcome).toEqual({
      events: ["acquire"],
      threw: true,
      thrown: refusal,
    });
    expect(outcome.thrown).toBe(refusal);
  }
});

test("calls acquire and release on the lock, as they may use this", () => {
  const lock = {
    events: [] as string[],
    acquire() {
      this.events.push("acquire");
    },
    release() {
      this.events.push("release");
    },
  };
  expect(observe(() => 1, lock)).toEqual({ events, returned: 1 });
  expect(observe(throwing("no disk"), lock)).toEqual({
    events: [...events, ...events],
    threw: true,
    thrown: "no disk",
  });
});

test("releases each lock when the work takes a second one", () => {
  expect(observe(() => observe(() => "deployed"))).toEqual({
    events,
    returned: { events, returned: "deployed" },
  });
});

test("asks the lock every time, even from inside the work", () => {
  const lock = makeLock();
  withLock(lock, () => withLock(lock, () => "deployed"));
  expect(lock.events).toEqual(["acquire", "acquire", "release", "release"]);
});

test("releases once, whatever is returned or thrown", () => {
  fc.assert(
    fc.property(awkward.value(), (value) => {
      expect(observe(() => value)).toEqual({ events, returned: value });
      expect(observe(throwing(value))).toEqual({
        events,
        threw: true,
        thrown: value,
      });
    }),
  );
});
