import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Review, readyToMerge } from "./exercise.ts";

const green = { required: true, passed: true };
const red = { required: true, passed: false };
const optionalRed = { required: false, passed: false };
const optionalGreen = { required: false, passed: true };

test("merges an approved change whose checks have passed", () => {
  expect(readyToMerge([green, green], ["comment", "approve"])).toBe(true);
});

test("one failed required check is enough to refuse", () => {
  expect(readyToMerge([green, red], ["approve"])).toBe(false);
});

test("ignores optional checks", () => {
  expect(readyToMerge([green, optionalRed], ["approve"])).toBe(true);
  expect(readyToMerge([green, optionalGreen], ["approve"])).toBe(true);
  expect(readyToMerge([red, optionalGreen], ["approve"])).toBe(false);
  expect(readyToMerge([optionalRed, red, optionalRed], ["approve"])).toBe(
    false,
  );
});

test("with no required checks, nothing has failed", () => {
  expect(readyToMerge([], ["approve"])).toBe(true);
  expect(readyToMerge([optionalRed], ["approve"])).toBe(true);
  expect(readyToMerge([optionalGreen], ["approve"])).toBe(true);
});

test("needs an approval (what does every say about no reviews?)", () => {
  expect(readyToMerge([green], [])).toBe(false);
  expect(readyToMerge([green], ["comment"])).toBe(false);
  expect(readyToMerge([], [])).toBe(false);
});

test("allows more than one approval, and comments after them", () => {
  expect(readyToMerge([green], ["approve", "approve", "comment"])).toBe(true);
});

test("one block outweighs the approvals", () => {
  expect(readyToMerge([green], ["approve", "block", "approve"])).toBe(false);
  expect(readyToMerge([], ["block", "approve"])).toBe(false);
  expect(
    readyToMerge([green], ["approve", "approve", "approve", "block"]),
  ).toBe(false);
});

test("copes with 20,000 checks and reviews, as the loops did", () => {
  const reviews: Review[] = Array(20_000).fill("comment");
  reviews.push("approve");
  expect(readyToMerge(Array(20_000).fill(green), reviews)).toBe(true);
});

test("leaves its inputs unchanged", () => {
  for (const checks of [
    [optionalRed, green],
    [green, red],
  ]) {
    const reviews: Review[] = ["comment", "approve", "block"];
    expectUnchanged({ checks, reviews }, (input) =>
      readyToMerge(input.checks, input.reviews),
    );
  }
});

test("agrees with the three conditions for any checks and reviews", () => {
  const anyChecks = fc.array(
    fc.constantFrom(green, red, optionalGreen, optionalRed),
    { maxLength: 4 },
  );
  const review = fc.constantFrom<Review>("approve", "comment", "block");
  fc.assert(
    fc.property(
      anyChecks,
      fc.array(review, { maxLength: 4 }),
      (checks, reviews) => {
        const said = new Set(reviews);
        expect(readyToMerge(checks, reviews)).toBe(
          !checks.includes(red) && said.has("approve") && !said.has("block"),
        );
      },
    ),
  );
});
