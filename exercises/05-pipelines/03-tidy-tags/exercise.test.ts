import fc from "fast-check";
import { expect, test } from "vitest";
import { tidyTags } from "./exercise.ts";

test("trims the tags and puts them in lower case, in the order typed", () => {
  expect(tidyTags("Node, CSS ,web design", 5)).toEqual([
    "node",
    "css",
    "web design",
  ]);
});

test("drops a tag that is only spaces (has it been trimmed yet?)", () => {
  expect(tidyTags("node, ,css", 5)).toEqual(["node", "css"]);
});

test("drops a repeat that differs in capitals", () => {
  expect(tidyTags("Node,css,node", 5)).toEqual(["node", "css"]);
});

test("drops a repeat that differs in spaces", () => {
  expect(tidyTags("css, css", 5)).toEqual(["css"]);
});

test("does not count blanks or repeats towards the limit", () => {
  expect(tidyTags("node,,node,css,git", 2)).toEqual(["node", "css"]);
});

test("gives no tags for empty text, or a limit of 0", () => {
  expect(tidyTags("", 5)).toEqual([]);
  expect(tidyTags("node", 0)).toEqual([]);
});

test("gives the first different tags, however they were typed", () => {
  const tag = fc.constantFrom("css", " CSS", "git ", "Git", "node", "", " ");
  const texts = fc.array(tag).map((tags) => tags.join(","));
  fc.assert(
    fc.property(texts, fc.nat(4), (text, limit) => {
      const words = new Set(text.toLowerCase().match(/[a-z]+/g));
      expect(tidyTags(text, limit)).toEqual([...words].slice(0, limit));
    }),
  );
});
