import { createJudge } from "../check/node-judge.ts";
import { requireRehearsal } from "../check/sandbox/rehearsal.ts";
import { loadCourse, requireSolution } from "../course/course.ts";
import { selectChapters } from "../course/names.ts";
import { autograderZip } from "../grade/autograder.ts";
import { total } from "../grade/gradebook.ts";
import { defaultSeed, gradedExercises, schemeOf } from "../grade/scheme.ts";
import { replaceZip, zipPath } from "../learn/zips.ts";
import { print } from "../report/style.ts";
import { plural } from "../system/text.ts";

interface Options {
  readonly chapters?: readonly string[];
  readonly partial?: boolean;
  readonly seed?: number;
  readonly showHidden?: boolean;
  readonly timeout: number;
}

export async function run(typed: string, options: Options): Promise<number> {
  const file = zipPath(typed);
  const course = loadCourse();
  const { root } = course;
  const chapters = selectChapters(course, options.chapters ?? []);
  const exercises = gradedExercises(chapters);
  exercises.forEach(requireSolution);
  const scheme = schemeOf(course, exercises);
  const seed = options.seed ?? defaultSeed(scheme);
  const judge = createJudge({ root, seed, timeoutSeconds: options.timeout });
  await requireRehearsal(exercises, { root, judge }).finally(judge.close);
  const flags = [
    `--seed=${seed}`,
    `--timeout=${options.timeout}`,
    ...(options.partial ? ["--partial"] : []),
    ...(options.showHidden ? ["--show-hidden"] : []),
  ];
  const kept = replaceZip(root, file, autograderZip(course, chapters, flags));
  const points = total(scheme.items.map(({ listing }) => listing.points));
  print([
    `Wrote ${typed}, which grades ${plural(exercises.length, "exercise")} with the seed ${seed}.`,
    ...kept,
    `In Gradescope, set the autograder's points to ${points} and upload it. It holds the solutions, so keep it from students.`,
  ]);
  return 0;
}
