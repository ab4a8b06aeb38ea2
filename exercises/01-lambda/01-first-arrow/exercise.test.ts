import fc from "fast-check";
import { expect, test } from "vitest";
import { testFileFor } from "./exercise.ts";

test("turns roman into romantest.ts", () => {
  expect(testFileFor("roman")).toBe("romantest.ts");
});

test("uses the name that it is given", () => {
  expect(testFileFor("plural")).toBe("pluraltest.ts");
});

test("adds test.ts to any name, and changes nothing else", () => {
  fc.assert(
    fc.property(fc.constantFrom("kgp", "apiHelper", "v1.2", "test"), (name) => {
      expect(testFileFor(name)).toBe(`${name}test.ts`);
    }),
  );
});
