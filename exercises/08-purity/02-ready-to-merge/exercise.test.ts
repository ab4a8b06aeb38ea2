import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Review, readyToMerge } from "./exercise.ts";

const green = { required: true, passed: true };
const red = { required: true, passed: false };

test("merges an approved change whose checks have passed", () => {
  expect(readyToMerge([green, green], ["comment", "approve"])).toBe(true);
});

test("one failed required check is enough to refuse", () => {
  expect(readyToMerge([green, red], ["approve"])).toBe(false);
});

test("ignores optional checks", () => {
  const failed = { required: false, passed: false };
  const passed = { required: false, passed: true };
  expect(readyToMerge([green, failed], ["approve"])).toBe(true);
  expect(readyToMerge([green, passed], ["approve"])).toBe(true);
  expect(readyToMerge([red, passed], ["approve"])).toBe(false);
});

test("with no checks, nothing has failed", () => {
  expect(readyToMerge([], ["approve"])).toBe(true);
});

test("needs an approval (what does every say about no reviews?)", () => {
  expect(readyToMerge([green], [])).toBe(false);
  expect(readyToMerge([green], ["comment"])).toBe(false);
});

test("one block outweighs the approvals", () => {
  expect(readyToMerge([green], ["approve", "block", "approve"])).toBe(false);
});

test("leaves its inputs unchanged", () => {
  const reviews: Review[] = ["comment", "approve"];
  expectUnchanged({ checks: [green, red], reviews }, (input) =>
    readyToMerge(input.checks, input.reviews),
  );
});

test("agrees with the three conditions for any checks and reviews", () => {
  const anyChecks = fc.array(fc.constantFrom(green, red), { maxLength: 3 });
  const review = fc.constantFrom<Review>("approve", "comment", "block");
  fc.assert(
    fc.property(
      anyChecks,
      fc.array(review, { maxLength: 3 }),
      (checks, reviews) => {
        const said = new Set(reviews);
        expect(readyToMerge(checks, reviews)).toBe(
          !checks.includes(red) && said.has("approve") && !said.has("block"),
        );
      },
    ),
  );
});
