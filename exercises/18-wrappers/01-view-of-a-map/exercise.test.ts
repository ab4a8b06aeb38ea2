import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { MapView } from "./exercise.ts";

/** What an object's properties hold, whether or not they are listed. */
function propertiesOf(object: object): unknown[] {
  const values: unknown[] = [];
  for (
    let owner = object;
    owner !== null && owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const key of Reflect.ownKeys(owner))
      values.push(Reflect.get(object, key));
  }
  return values;
}

/** All that a plugin finds by reading properties and trying the methods. */
function foundThrough(view: object): unknown[] {
  const found = new Set(propertiesOf(view));
  const keep = (...values: unknown[]) => {
    for (const value of values) found.add(value);
  };
  for (const method of [...found]) {
    try {
      if (typeof method === "function" && method !== MapView)
        keep(method.call(view, keep));
    } catch {
      // A method that refuses the call has given nothing away.
    }
  }
  for (const value of found) {
    if (typeof value === "object" && value !== null)
      keep(...Object.values(value));
  }
  return [...found];
}

test("answers as the map would", () => {
  const view = new MapView(new Map([["port", 80]]));
  expect([view.get("port"), view.has("port"), view.size]).toEqual([
    80,
    true,
    1,
  ]);
  expect([view.get("host"), view.has("host")]).toEqual([undefined, false]);
});

test("has a key whose value is undefined", () => {
  expect(new MapView(new Map([["proxy", undefined]])).has("proxy")).toBe(true);
  expect(new MapView(new Map([["proxy", undefined]])).size).toBe(1);
});

test("gives the very value that the map holds, even 0 or null", () => {
  const hosts = ["a.example"];
  const view = new MapView(
    new Map(Object.entries({ retries: 0, proxy: null, hosts })),
  );
  expect([view.get("retries"), view.get("proxy")]).toEqual([0, null]);
  expect(view.get("hosts")).toBe(hosts);
});

test("compares keys as the map does: 1 is not '1', and NaN is NaN", () => {
  const view = new MapView(
    new Map<unknown, string>([
      [1, "one"],
      [Number.NaN, "none"],
    ]),
  );
  expect([view.has("1"), view.get("1")]).toEqual([false, undefined]);
  expect([view.has(Number.NaN), view.get(Number.NaN)]).toEqual([true, "none"]);
});

test("shows its own map when there are two views", () => {
  const [first, second] = [80, 443].map(
    (port) => new MapView(new Map([["port", port]])),
  );
  expect([first.get("port"), second.get("port")]).toEqual([80, 443]);
});

test("shows later changes to the map", () => {
  const settings = new Map<string, number>();
  const view = new MapView(settings);
  settings.set("port", 443);
  expect([view.get("port"), view.size]).toEqual([443, 1]);
});

test("asks the map's own get, which a subclass may have changed", () => {
  class Counts extends Map<string, number> {
    override get(key: string) {
      return super.get(key) ?? 0;
    }
  }
  const view = new MapView(new Counts());
  expect(
    [view.get("mug"), view.has("mug")],
    "This map's get gives 0 for a missing key.",
  ).toEqual([0, false]);
});

test("offers no way to change the map", () => {
  const view = new MapView(new Map());
  expect(["set", "delete", "clear"].filter((name) => name in view)).toEqual([]);
});

test("offers no way to reach the map, by a field, a getter or a method", () => {
  const settings = new Map([["port", 80]]);
  const found = foundThrough(new MapView(settings));
  const leaks = found.filter((value) => value === settings);
  expect(
    leaks,
    "Keep the map in a # field, and let nothing hand it out.",
  ).toEqual([]);
});

test("keeps the types of the keys and values", () => {
  const view = new MapView(new Map([["port", 80]]));
  expectTypeOf(view.get("port")).toEqualTypeOf<number | undefined>();
  expectTypeOf(view.has("port")).toEqualTypeOf<boolean>();
  expectTypeOf(view.size).toEqualTypeOf<number>();
  // @ts-expect-error the keys are strings
  view.get(80);
  // @ts-expect-error the keys are strings
  view.has(80);
});

test("follows the map through any changes", () => {
  const key = fc.constantFrom<unknown>("port", "__proto__", 0, "0", undefined);
  const step = fc.oneof(
    fc.record({ set: key, to: awkward.value() }),
    fc.record({ delete: key }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), key, (steps, asked) => {
      const map = new Map<unknown, unknown>();
      const view = new MapView(map);
      for (const step of steps) {
        if ("set" in step) map.set(step.set, step.to);
        else map.delete(step.delete);
        expect([view.get(asked), view.has(asked), view.size]).toEqual([
          map.get(asked),
          map.has(asked),
          map.size,
        ]);
      }
    }),
  );
});
