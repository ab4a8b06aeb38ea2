import { loadCourse } from "../course/course.ts";
import { selectChapters } from "../course/names.ts";
import { gradeClass } from "../grade/grade-class.ts";
import { requireOwnFolder, summaryLines, writeOutputs } from "../grade/output/write.ts";
import { inShard, parseShard } from "../grade/shards.ts";
import { listEntries } from "../grade/submissions.ts";
import { withProgress } from "../report/progress.ts";
import { print } from "../report/style.ts";
import { UserError } from "../system/errors.ts";
import { userPath } from "../system/paths.ts";
import { plural } from "../system/text.ts";

interface Options {
  readonly out: string;
  readonly chapters?: readonly string[];
  readonly partial?: boolean;
  readonly seed: number;
  readonly shard?: string;
  readonly gradescope?: boolean;
  readonly timeout: number;
}

export async function run(folder: string, options: Options): Promise<number> {
  const course = loadCourse();
  const exercises = selectChapters(course, options.chapters ?? []).flatMap(
    (chapter) => chapter.exercises,
  );
  if (exercises.length === 0)
    throw new UserError("There are no exercises to grade. To see the chapters: npm run list");
  const out = userPath(options.out);
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  const entries = inShard(listEntries(userPath(folder), out), shard);
  if (options.gradescope && entries.length !== 1) {
    throw new UserError(
      `--gradescope takes one submission, and ${folder} has ${entries.length}. Name the folder that holds exercises/.`,
    );
  }
  requireOwnFolder(out);

  const settings = { root: course.root, seed: options.seed, timeoutSeconds: options.timeout };
  const { gradebook, resumed } = await withProgress(
    "graded",
    (onProgress) =>
      gradeClass({
        settings,
        exercises,
        entries,
        partial: options.partial === true,
        shard,
        out,
        onProgress,
      }),
    { logWhenPiped: true },
  );
  writeOutputs(out, gradebook, options.gradescope);
  print([
    ...(resumed > 0 ? [`Kept ${plural(resumed, "unchanged result")} from an earlier run.`] : []),
    ...summaryLines(gradebook, options.out),
  ]);
  return 0;
}
