import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { MapView } from "./exercise.ts";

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
});

test("shows later changes to the map", () => {
  const settings = new Map<string, number>();
  const view = new MapView(settings);
  settings.set("port", 443);
  expect([view.get("port"), view.size]).toEqual([443, 1]);
});

test("offers no way to change the map, or to reach it", () => {
  const settings = new Map();
  const view = new MapView(settings);
  expect(["set", "delete", "clear"].filter((name) => name in view)).toEqual([]);
  expect(Object.values(view)).not.toContain(settings);
});

test("keeps the types of the keys and values", () => {
  const view = new MapView(new Map([["port", 80]]));
  expectTypeOf(view.get("port")).toEqualTypeOf<number | undefined>();
  // @ts-expect-error the keys are strings
  view.get(80);
  // @ts-expect-error the keys are strings
  view.has(80);
});

test("follows the map through any changes", () => {
  const key = fc.constantFrom("port", "host");
  const step = fc.oneof(
    fc.record({ set: key, to: fc.nat(9) }),
    fc.record({ delete: key }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), key, (steps, asked) => {
      const map = new Map<string, number>();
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
