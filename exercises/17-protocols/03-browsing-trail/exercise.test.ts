import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { Trail } from "./exercise.ts";

function trailOf<T>(...pages: T[]): Trail<T> {
  const trail = new Trail<T>();
  for (const page of pages) trail.visit(page);
  return trail;
}

test("gives the visited pages in order, and counts them", () => {
  const trail = trailOf("/home", "/shop");
  expect([[...trail], trail.length]).toEqual([["/home", "/shop"], 2]);
});

test("gives each trail pages of its own", () => {
  const [first, second] = [trailOf("/home"), trailOf("/shop")];
  expect([[...first], [...second]]).toEqual([["/home"], ["/shop"]]);
});

test("ends at the current page as it goes back and forward", () => {
  const trail = trailOf(0, 1, 2);
  expect([trail.back(), trail.back()]).toEqual([1, 0]);
  expect([[...trail], trail.length]).toEqual([[0], 1]);
  expect([trail.forward(), [...trail]]).toEqual([1, [0, 1]]);
});

test("stays put when there is nowhere to go", () => {
  const trail = trailOf("/home");
  expect([trail.back(), [...trail]]).toEqual([undefined, ["/home"]]);
  expect([trail.forward(), trail.length]).toEqual([undefined, 1]);
  const empty = trailOf();
  expect([empty.back(), empty.forward(), empty.length]).toEqual([
    undefined,
    undefined,
    0,
  ]);
});

test("forgets the pages ahead when you visit another", () => {
  const trail = trailOf("/home", "/shop", "/pay");
  trail.back();
  trail.back();
  trail.visit("/help");
  expect([trail.forward(), [...trail]]).toEqual([
    undefined,
    ["/home", "/help"],
  ]);
});

test("adds a page again when it is already the current one", () => {
  expect([...trailOf("/home", "/home")]).toEqual(["/home", "/home"]);
});

test("forgets the pages ahead even when you visit the next of them", () => {
  const trail = trailOf("/home", "/shop", "/pay");
  trail.back();
  trail.back();
  trail.visit("/shop");
  expect([trail.forward(), trail.length]).toEqual([undefined, 2]);
});

test.each([0, null, undefined])(
  "treats %s as a page like any other",
  (page) => {
    const trail = trailOf(page, page);
    expect([trail.back(), trail.length]).toEqual([page, 1]);
    expect([trail.forward(), trail.length]).toEqual([page, 2]);
    expect([...trail]).toEqual([page, page]);
  },
);

test("keeps an array as one page, and does not copy it", () => {
  const page = ["/shop", "/pay"];
  const trail = trailOf(page, []);
  expect([...trail]).toEqual([["/shop", "/pay"], []]);
  expect(trail.back()).toBe(page);
});

test("can be looped over within a loop", () => {
  const trail = trailOf("a", "b");
  const pairs = Array.from(trail, (page) => `${page}:${[...trail]}`);
  expect(pairs).toEqual(["a:a,b", "b:a,b"]);
});

test("has a length that plain JavaScript cannot assign either", () => {
  const trail = trailOf("a", "b");
  Reflect.set(trail, "length", 0);
  expect(trail.length, "A getter with no setter cannot be assigned.").toBe(2);
});

test("remembers the type of its pages", () => {
  const trail = new Trail<string>();
  expectTypeOf([...trail]).toEqualTypeOf<string[]>();
  expectTypeOf(trail.back()).toEqualTypeOf<string | undefined>();
  expectTypeOf(trail.forward()).toEqualTypeOf<string | undefined>();
  expectTypeOf(trail.visit).parameter(0).toEqualTypeOf<string>();
  // @ts-expect-error a trail of strings takes no numbers
  trail.visit(404);
  // @ts-expect-error length cannot be assigned
  const _assign = () => (trail.length = 0);
});

test("agrees with two plain stacks, step by step", () => {
  const step = fc.oneof(
    fc.record({ visit: awkward.value() }),
    fc.constantFrom("back", "forward"),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const trail = new Trail<unknown>();
      const behind: unknown[] = [];
      const ahead: unknown[] = [];
      const move = (from: unknown[], to: unknown[]) => {
        to.push(...from.splice(-1));
        return behind.at(-1);
      };
      for (const step of steps) {
        if (typeof step === "object") {
          trail.visit(step.visit);
          behind.push(step.visit);
          ahead.length = 0;
        } else if (step === "back") {
          expect(trail.back()).toBe(
            behind.length > 1 ? move(behind, ahead) : undefined,
          );
        } else {
          expect(trail.forward()).toBe(
            ahead.length > 0 ? move(ahead, behind) : undefined,
          );
        }
      }
      expect([[...trail], trail.length]).toEqual([behind, behind.length]);
    }),
  );
});
