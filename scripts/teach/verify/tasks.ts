import type { Exercise } from "../../course/course.ts";
import type { RuleName } from "../../course/settings.ts";
import { readTask } from "../../course/task.ts";
import type { FileError } from "../../system/errors.ts";
import { unless } from "./defects.ts";

const WORDS: Readonly<Record<RuleName, string>> = {
  "no-loops": "loop",
  "no-reassignment": "reassign",
  "no-any": "`any`",
  "no-casts": "cast",
};

export function taskDefects(exercise: Exercise): readonly FileError[] {
  const { text, hints, rules, forbid } = readTask(exercise);
  const stated = (rule: string, word: string): readonly FileError[] =>
    unless(
      text.toLowerCase().includes(word.toLowerCase()),
      exercise.taskFile,
      `The task sets "${rule}" but never says "${word}". State the rule in the text.`,
      1,
    );
  return [
    ...unless(text.trim() !== "", exercise.taskFile, "The task has no text. Say what to write.", 1),
    ...unless(
      hints.length >= 2 && hints.length <= 3 && !hints.includes(""),
      exercise.taskFile,
      `A task needs two or three hints, and this has ${hints.filter(Boolean).length}. Put each in a <details> under "## Hints".`,
      text.split("\n").length,
    ),
    ...rules.flatMap((rule) => stated(rule, WORDS[rule])),
    ...forbid.flatMap((name) => stated(`forbid ${name}`, name.replace(/.*\./, ""))),
  ];
}
