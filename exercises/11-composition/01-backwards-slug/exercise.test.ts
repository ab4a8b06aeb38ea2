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

test("tidies only the end, and drops only one hyphen", () => {
  expect(toSlug("mug-")).toBe("mug");
  expect(toSlug("mug--")).toBe("mug-");
  expect(toSlug("-5 degrees")).toBe("-5-degrees");
});

test("does nothing but the four steps", () => {
  expect(toSlug("Tea - Café!")).toBe("Tea---Café!");
  expect(toSlug("blue\tmug")).toBe("blue\tmug");
});

test("gives an empty slug for a blank title", () => {
  expect(toSlug("   ")).toBe("");
});

test("gives what the four steps give, one after another", () => {
  const piece = fc.constantFrom("a", "mug", "Teapot", " ", "   ", "-", "é.");
  const titles = fc.array(piece).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(titles, (title) => {
      const short = title.split(" ").filter(Boolean).join("-").slice(0, 12);
      expect(toSlug(title)).toBe(
        short.endsWith("-") ? short.slice(0, -1) : short,
      );
    }),
  );
});
