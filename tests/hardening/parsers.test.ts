import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCourse } from "../../scripts/course/course.ts";
import { findFences, replaceBodies } from "../../scripts/course/fences.ts";
import { selectChapters, selectExercises } from "../../scripts/course/names.ts";
import { displayCode, extractRegion } from "../../scripts/course/regions.ts";
import { parseTask } from "../../scripts/course/task.ts";
import { parseShard } from "../../scripts/grade/shards.ts";
import { formatState, parseState } from "../../scripts/learn/state.ts";
import { markdownLines } from "../../scripts/report/markdown.ts";
import { colorsFor } from "../../scripts/report/style.ts";
import { widthOf } from "../../scripts/report/wrap.ts";
import { UserError } from "../../scripts/system/errors.ts";
import { decodeText } from "../../scripts/system/text.ts";
import { parseClaims } from "../../scripts/teach/verify/answers.ts";
import { parseSource } from "../../scripts/verdict/syntax.ts";
import { makeCourse } from "../support/fixture.ts";

/** Text made of a format's own pieces and noise, which gets further into a parser than noise alone. */
const soup = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { weight: 5, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
      { maxLength: 20, size: "max" },
    )
    .map((parts) => parts.join(""));

function resultOrClearError(inputs, parse) {
  fc.assert(
    fc.property(inputs, (input) => {
      try {
        parse(input);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
    { numRuns: 500 },
  );
}

const MARKDOWN = soup(
  "\n",
  "\n\n",
  "```",
  "~~~",
  "ts ",
  "file=",
  '"',
  "> ",
  "  ",
  "# ",
  "- ",
  "1. ",
  "|a|b|\n|-|-|\n",
  "*",
  "`",
  "[a](b)",
  "## Hints\n",
  "<details>",
  "<summary>",
  "</summary>",
  "</details>",
  "word ",
  "$",
  "$$",
  "[^a]",
  "[^a]: ",
);

test("names", () => {
  const course = loadCourse(makeCourse());
  const names = soup(
    "odd",
    "lists",
    "1",
    "0",
    ".",
    "-",
    ",",
    "/",
    "\\",
    "..",
    "\0",
    "exercises",
    "__proto__",
  );
  resultOrClearError(names, (name) => selectExercises(course, [name]));
  resultOrClearError(names, (name) => selectChapters(course, [name]));
  resultOrClearError(names, parseShard);
});

test("metadata and tasks", () => {
  const yaml = soup(
    "rules: ",
    "forbid: ",
    "points: ",
    "[",
    "]",
    "{",
    "no-loops",
    "\n",
    "- ",
    "&a ",
    "*a",
    "!!set ",
    ".nan",
    "1e999",
    "__proto__: ",
    "? ",
    "'",
  );
  resultOrClearError(fc.tuple(yaml, MARKDOWN), ([front, body]) => {
    expect(
      parseTask(`---\n${front}\n---\n# Title\n${body}`, "README.md").points,
    ).toBeGreaterThanOrEqual(0);
  });
  resultOrClearError(MARKDOWN, (text) => parseTask(text, "README.md"));
});

/** What stands before a fence's first line, and before its others. */
const CONTAINERS = [
  ["", ""],
  ["  ", "  "],
  ["> ", "> "],
  [">", ">"],
  ["- ", "  "],
  ["> 10. - ", ">       "],
  ["- > ", "  > "],
  ["[^a]: ", "    "],
];

test("a fence is found at its own line, whatever is around it", () => {
  const piece = fc.constantFrom(
    ..."FENCE,FENCE,FENCE,```,,,text,[ ] a,[a]: b,[^a]: b,|a|,|-|,===,$$,<details>,<!--,-->,# a".split(
      ",",
    ),
  );
  const lead = fc.array(fc.constantFrom("> ", ">", "- ", "1. ", "  ", "    ", "\t"), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(lead, piece), { maxLength: 14, size: "max" }), (lines) => {
      const text = lines
        .map(([marks, words], at) => marks.join("") + words.replace("FENCE", `~~~ts at=${at + 1}`))
        .join("\n");
      for (const { attributes, line } of findFences(text).filter(({ language }) => language))
        expect(line, text).toBe(Number(attributes.at));
    }),
    { numRuns: 1000 },
  );
});

test("a block that is rewritten reads back as what was written", () => {
  const body = soup("\n", "```", "````", "code", "> ").map((text) =>
    text.replace(/[^\S\n]+$/gm, "").replace(/[\r\u2028\u2029]/g, ""),
  );
  fc.assert(
    fc.property(fc.constantFrom(...CONTAINERS), body, ([opening, prefix], text) => {
      const page = `before\n\n${opening}\`\`\`ts file=a.ts\n${prefix}old\n${prefix}\`\`\`\nafter`;
      const rewritten = replaceBodies(page, new Map([[findFences(page)[0], text]]));
      expect(findFences(rewritten)).toMatchObject([{ body: text, closed: true }]);
    }),
  );
  resultOrClearError(MARKDOWN, findFences);
});

test("regions, mistakes' claims and answers", () => {
  const code = soup(
    "// #region a\n",
    "// #endregion\n",
    "// Fails: ",
    "test ",
    "\n",
    "  ",
    "const a = ",
    "(",
    "<T>",
    "=>",
    "`",
    "export ",
    "@",
  );
  resultOrClearError(code, (text) => displayCode(extractRegion(text, "a") ?? text));
  resultOrClearError(code, (text) => parseClaims(text, "mistake.ts"));
  resultOrClearError(code, (text) => parseSource("exercise.ts", text));
});

test("Markdown fits any terminal", () => {
  fc.assert(
    fc.property(MARKDOWN, fc.integer({ min: 60, max: 100 }), (text, width) => {
      expect(
        markdownLines(text, width, colorsFor({})).filter((line) => widthOf(line) > width),
      ).toEqual([]);
    }),
  );
});

test("state", () => {
  const record = fc.record({
    format: fc.oneof(fc.constant(1), fc.jsonValue()),
    current: fc.jsonValue(),
    hints: fc.jsonValue(),
  });
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        fc.json(),
        record.map((value) => JSON.stringify(value)),
      ),
      (text) => {
        const state = parseState(text);
        if (state !== "newer") expect(parseState(formatState(state))).toEqual(state);
      },
    ),
  );
});

test("saved bytes", () => {
  resultOrClearError(fc.uint8Array(), (bytes) =>
    expect(decodeText(bytes, "a.ts")).not.toMatch(/[\r\0]/),
  );
});
