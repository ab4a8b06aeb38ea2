import { attemptOf } from "../check/attempt.ts";
import { settingsFor, withChecker } from "../check/cached-judge.ts";
import { loadCourse, requireExercises, requireSolution } from "../course/course.ts";
import { leftoverWarnings } from "../course/leftovers.ts";
import { selectExercises } from "../course/names.ts";
import { editorReport } from "../learn/editor-report.ts";
import { updateState } from "../learn/state.ts";
import { checkLines, progressLine, verboseLines } from "../report/check-text.ts";
import { checkJson } from "../report/json.ts";
import { junitXml, verdictSuite } from "../report/junit.ts";
import { withProgress } from "../report/progress.ts";
import { colorsFor, print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { writeFile } from "../system/files.ts";
import { relativePath, userPath } from "../system/paths.ts";
import { nextToDo } from "../verdict/verdict.ts";

interface Options {
  readonly solutions?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly lines?: boolean;
  readonly junit?: string;
  readonly verbose?: boolean;
  readonly timeout?: number;
  readonly cache: boolean;
}

async function fitToTerminal(lines: readonly string[]): Promise<readonly string[]> {
  const { columns } = process.stdout;
  if (!columns) return lines;
  const { wrap } = await import("../report/wrap.ts");
  // A path that is broken over two lines can no longer be clicked.
  return lines.flatMap((line) =>
    /\b(exercises|solutions|chapters)\//.test(line) ? [line] : wrap(line, columns),
  );
}

export async function run(names: readonly string[], options: Options): Promise<number> {
  const start = performance.now();
  const course = requireExercises(loadCourse());
  printWarnings(leftoverWarnings(course), course.root);
  const exercises = selectExercises(course, names);
  const attempts = exercises.map((exercise) =>
    attemptOf(exercise, options.solutions ? requireSolution(exercise) : undefined),
  );
  const verdicts = await withProgress("checked", (onProgress) =>
    withChecker(settingsFor(course.root, options.timeout), (checker) =>
      checker.check(attempts, { fresh: !options.cache, onProgress }),
    ),
  );

  const next = options.solutions ? undefined : nextToDo(verdicts);
  if (next) updateState(course.root, (state) => ({ ...state, shown: next.id }));

  const named = names.length > 0;
  const todoFails = named || options.strict === true;
  if (options.junit !== undefined) {
    const suites = verdicts.map((verdict) =>
      verdictSuite(verdict, verdict.status === "todo" && !todoFails),
    );
    writeFile(userPath(options.junit), junitXml(suites));
  }
  const colors = colorsFor();
  const lessons = new Map(
    course.chapters.map(({ id, lessonFile }) => [id, relativePath(course.root, lessonFile)]),
  );
  if (options.json) print([checkJson(verdicts)]);
  else if (options.lines)
    print([
      ...editorReport(
        course.root,
        verdicts.filter(({ status }) => todoFails || status !== "todo"),
      ),
      progressLine(verdicts, colors),
    ]);
  else if (options.verbose)
    print(verboseLines(verdicts, (performance.now() - start) / 1000, colors));
  else
    print(
      await fitToTerminal(
        checkLines({
          verdicts,
          named,
          colors,
          lessonOf: ({ chapter }) => lessons.get(chapter) ?? "",
        }),
      ),
    );
  return verdicts.some(({ status }) => status === "failed" || (status === "todo" && todoFails))
    ? 1
    : 0;
}
