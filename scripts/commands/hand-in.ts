import { zipSync } from "fflate";
import { settingsFor, withChecker } from "../check/cached-judge.ts";
import { loadCourse, requireExercises } from "../course/course.ts";
import { parcelOf } from "../learn/hand-in.ts";
import { replaceZip, zipPath } from "../learn/zips.ts";
import { colorsFor, indent, inert, paragraphs, print } from "../report/style.ts";
import { headline, warningLines } from "../report/verdict-text.ts";
import { UserError } from "../system/errors.ts";
import { readBytes } from "../system/files.ts";
import { listed } from "../system/lists.ts";
import { relativePath } from "../system/paths.ts";
import { plural } from "../system/text.ts";
import { countStatuses } from "../verdict/verdict.ts";

/** A fixed date, so that the same answers make the same zip. */
const DATE: Date = new Date(2000, 0);

export async function run(options: { readonly out: string }): Promise<number> {
  const file = zipPath(options.out);
  const course = requireExercises(loadCourse());
  const { root } = course;
  const { verdicts, answers, helpers } = await withChecker(settingsFor(root), (checker) =>
    parcelOf(course, checker),
  );
  if (answers.length === 0)
    throw new UserError(
      "No exercise has been started, so there is nothing to hand in. Begin with: npm run watch",
    );
  const files = [...answers, ...helpers].map((each) => [relativePath(root, each), readBytes(each)]);
  const kept = replaceZip(root, file, zipSync(Object.fromEntries(files), { mtime: DATE }));

  const colors = colorsFor();
  const { passed, failed } = countStatuses(verdicts);
  const rest = course.exercises.filter(({ answerFile }) => !answers.includes(answerFile));
  print(
    paragraphs(
      [
        ...verdicts.flatMap((verdict) => [
          headline({ ...verdict, problems: [] }, colors),
          ...indent(warningLines(verdict, colors)),
        ]),
        ...helpers.map((helper) => `+ helper   ${colors.cyan(inert(relativePath(root, helper)))}`),
      ],
      [
        `Wrote ${options.out} with ${plural(answers.length, "answer")} (${passed} passing, ${failed} failing) and ${plural(helpers.length, "helper")}.`,
        ...(rest.length > 0
          ? [`Not started, so not in it: ${listed(rest.map(({ id }) => id))}.`]
          : []),
        ...kept,
        "Upload that one file. Grading tries other inputs, and may have more tests.",
      ],
    ),
  );
  return 0;
}
