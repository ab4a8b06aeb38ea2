import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { testFileFor } from "./exercise.ts";

test("turns roman into romantest.ts", () => {
  expect(testFileFor("roman")).toBe("romantest.ts");
});

test("uses the name that it is given", () => {
  expect(testFileFor("plural")).toBe("pluraltest.ts");
});

test("adds the ending even if the name has one already", () => {
  expect(testFileFor("latest")).toBe("latesttest.ts");
  expect(testFileFor("roman.ts")).toBe("roman.tstest.ts");
  expect(testFileFor("romantest.ts")).toBe("romantest.tstest.ts");
});

test("gives just the ending for an empty name", () => {
  expect(testFileFor("")).toBe("test.ts");
});

test("adds test.ts to any name, and changes nothing else", () => {
  const names = awkward.line({
    with: ["test", ".ts", ".js", "Api", "lib/", "$&"],
  });
  fc.assert(
    fc.property(names, (name) => {
      expect(testFileFor(name)).toBe(`${name}test.ts`);
    }),
  );
});
