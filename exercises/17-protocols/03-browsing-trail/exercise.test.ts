import fc from "fast-check";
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

test("can be looped over within a loop", () => {
  const trail = trailOf("a", "b");
  const pairs = Array.from(trail, (page) => `${page}:${[...trail]}`);
  expect(pairs).toEqual(["a:a,b", "b:a,b"]);
});

test("remembers the type of its pages", () => {
  const trail = new Trail<string>();
  expectTypeOf([...trail]).toEqualTypeOf<string[]>();
  expectTypeOf(trail.back()).toEqualTypeOf<string | undefined>();
  expectTypeOf(trail.forward()).toEqualTypeOf<string | undefined>();
  // @ts-expect-error a trail of strings takes no numbers
  trail.visit(404);
  // @ts-expect-error length cannot be assigned
  const _assign = () => (trail.length = 0);
});

test("agrees with two plain stacks (a number is a visit)", () => {
  const step = fc.oneof(fc.nat(9), fc.constant("back"), fc.constant("forward"));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const trail = new Trail<number>();
      const behind: number[] = [];
      const ahead: number[] = [];
      const move = (from: number[], to: number[]) => {
        to.push(...from.splice(-1));
        return behind.at(-1);
      };
      for (const step of steps) {
        if (typeof step === "number") {
          trail.visit(step);
          behind.push(step);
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
