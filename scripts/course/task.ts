import * as v from "valibot";
import { LESSON_SIZE_LIMIT } from "../limits.ts";
import { readText } from "../system/files.ts";
import { RULE_NAMES, type RuleName } from "../verdict/subject.ts";
import type { Exercise } from "./course.ts";
import { withoutFences } from "./fences.ts";
import { parsePage } from "./page.ts";

const METADATA = v.strictObject(
  {
    rules: v.optional(
      v.array(
        v.picklist(
          RULE_NAMES,
          (issue) => `${issue.received} is not one of ${RULE_NAMES.join(", ")}`,
        ),
        "write a list, such as [no-loops]",
      ),
      [],
    ),
    forbid: v.optional(
      v.array(v.string("write each name as text"), "write a list, such as [map]"),
      [],
    ),
    points: v.optional(
      v.pipe(
        v.number("write a number"),
        v.finite("write a number"),
        v.minValue(0, "write 0 or more"),
      ),
      1,
    ),
  },
  "the settings of a task are rules, forbid and points",
);

export interface Task {
  readonly title: string;
  /** Markdown without the title and the hints. Its line numbers are the file's. */
  readonly text: string;
  readonly hints: readonly string[];
  readonly rules: readonly RuleName[];
  readonly forbid: readonly string[];
  readonly points: number;
}

export function parseTask(markdown: string, file: string): Task {
  const { metadata, title, body } = parsePage(markdown, file, METADATA);
  const prose = withoutFences(body);
  const start = /^##[ \t]+Hints[ \t]*$/im.exec(prose)?.index ?? body.length;
  const blocks = prose
    .slice(start)
    .matchAll(/^[ \t]*<details>\s*<summary>.*?<\/summary>(.*?)<\/details>/dgms);
  const hints = [...blocks].map(({ indices }) => {
    const [from, to] = indices?.[1] ?? [0, 0];
    return body.slice(start + from, start + to).trim();
  });
  return { ...metadata, title, text: body.slice(0, start).trimEnd(), hints };
}

export function readTask(exercise: Exercise): Task {
  return parseTask(readText(exercise.taskFile, LESSON_SIZE_LIMIT), exercise.taskFile);
}
