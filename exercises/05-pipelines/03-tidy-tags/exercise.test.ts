import fc from "fast-check";
import { awkward } from "foldlings/kit";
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

test("trims all the white space around a tag, and none inside it", () => {
  expect(tidyTags("\t  web  design  \n", 5)).toEqual(["web  design"]);
});

test("keeps tags that are only alike", () => {
  expect(tidyTags("c++,c,CAFÉ,cafe", 5)).toEqual(["c++", "c", "café", "cafe"]);
});

test("treats any text between the commas as a tag, in the order typed", () => {
  expect(tidyTags("constructor,2024,0,a;b,?", 5)).toEqual([
    "constructor",
    "2024",
    "0",
    "a;b",
    "?",
  ]);
});

test("does not count blanks or repeats towards the limit", () => {
  expect(tidyTags("node,,node,css,git", 2)).toEqual(["node", "css"]);
});

test("gives no tags for empty text, or a limit of 0", () => {
  expect(tidyTags("", 5)).toEqual([]);
  expect(tidyTags("node", 0)).toEqual([]);
});

test("gives the first different tags, however they were typed", () => {
  const tag = fc.oneof(
    fc.constantFrom("css", " CSS", "git ", "Git", "", " "),
    awkward.name(),
    awkward.text({ without: "," }),
  );
  fc.assert(
    fc.property(fc.array(tag), fc.nat(10), (tags, limit) => {
      const tidy = new Set(tags.map((each) => each.trim().toLowerCase()));
      tidy.delete("");
      expect(tidyTags(tags.join(","), limit)).toEqual(
        [...tidy].slice(0, limit),
      );
    }),
  );
});
