import fc from "fast-check";
import { expect, test } from "vitest";
import { toSlug } from "./exercise.ts";

test("joins words with hyphens", () => {
  expect(toSlug("blue mug")).toBe("blue-mug");
});

test("trims before hyphenating (which end does compose start from?)", () => {
  expect(toSlug("  blue mug ")).toBe("blue-mug");
});

test("tidies the end after shortening", () => {
  expect(toSlug("blue enamel teapot")).toBe("blue-enamel");
});

test("hyphenates before shortening, so extra spaces cost nothing", () => {
  expect(toSlug("red      teapots for two")).toBe("red-teapots");
  expect(toSlug("blue     teapots")).toBe("blue-teapots");
});

test("gives an empty slug for a blank title", () => {
  expect(toSlug("   ")).toBe("");
});

test("up to three short words survive whole, however they are spaced", () => {
  const word = fc.constantFrom("red", "tea", "mug");
  const gap = fc.constantFrom(" ", "    ");
  fc.assert(
    fc.property(fc.array(word, { maxLength: 3 }), gap, (words, spaces) => {
      expect(toSlug(spaces + words.join(spaces))).toBe(words.join("-"));
    }),
  );
});
