import * as v from "valibot";
import { RULE_NAMES, type Rules } from "../verdict/subject.ts";
import { parseFrontMatter } from "./front-matter.ts";
import { LANGUAGE_SETTINGS, type Language } from "./language.ts";

// Apart from the pages' text, so that judging an answer loads no Markdown parser.

const TASK = v.strictObject(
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
    ...LANGUAGE_SETTINGS,
  },
  "the settings of a task are rules, forbid, points, lang and dir",
);

const LESSON = v.strictObject(
  { part: v.optional(v.string("write the part's name as text")), ...LANGUAGE_SETTINGS },
  "the settings of a lesson are part, lang and dir",
);

export interface TaskSettings extends Rules, Partial<Language> {
  readonly points: number;
}

export interface LessonSettings extends Partial<Language> {
  readonly part?: string;
}

export function parseTaskSettings(text: string, file: string): TaskSettings {
  return parseFrontMatter(text, file, TASK);
}

export function parseLessonSettings(text: string, file: string): LessonSettings {
  return parseFrontMatter(text, file, LESSON);
}
