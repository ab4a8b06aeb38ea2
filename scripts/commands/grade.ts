import { type Course, loadCourse } from "../course/course.ts";
import { staleDiagnoses } from "../course/diagnoses.ts";
import { selectChapters } from "../course/names.ts";
import { diskItem, isArchive } from "../grade/archives/items.ts";
import { gradeClass } from "../grade/grade-class.ts";
import type { Gradebook } from "../grade/gradebook.ts";
import { writeResults } from "../grade/output/gradescope.ts";
import { requireOwnFolder } from "../grade/output/write.ts";
import { type Class, findPeople } from "../grade/people/find-people.ts";
import { publish } from "../grade/publish.ts";
import { type RosterOptions, readRoster } from "../grade/roster/fill.ts";
import { defaultSeed, gradedExercises, schemeOf } from "../grade/scheme.ts";
import { inShard, parseShard } from "../grade/shards.ts";
import { withProgress } from "../report/progress.ts";
import { print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { FileError, UserError } from "../system/errors.ts";
import { listed } from "../system/lists.ts";
import { userPath } from "../system/paths.ts";
import { plural } from "../system/text.ts";

interface Options extends RosterOptions {
  readonly out: string;
  readonly chapters?: readonly string[];
  readonly partial?: boolean;
  readonly seed?: number;
  readonly shard?: string;
  readonly gradescope?: boolean;
  readonly showHidden?: boolean;
  readonly cache: boolean;
  readonly timeout: number;
}

/** A fault in what was handed in, of which Gradescope's student may be told. */
class UploadError extends UserError {}

async function classAt(typed: string, course: Course, options: Options): Promise<Class> {
  const ours = [course.root, ...[options.out, options.roster ?? options.out].map(userPath)];
  const top = diskItem(userPath(typed), ours);
  const ids = new Set([...course.chapters, ...course.exercises].map(({ id }) => id));
  const isClass = top && (top.kind === "folder" || isArchive(top));
  const found = isClass ? await findPeople(top, ids, options.gradescope) : undefined;
  const people = found?.people.map(({ student }) => student) ?? [];
  if (options.gradescope && people.length > 1)
    throw new UploadError(
      `Gradescope takes one submission, and this holds ${people.length} sets of work: ${listed(people)}. Upload only the zip that "npm run hand-in" makes.`,
    );
  if (found && people.length > 0) return found;
  const reason =
    "There are no submissions here. Name a platform's download, or a folder with a folder or zip for each student.";
  throw options.gradescope
    ? new UploadError(`There are no submissions in ${typed}.`)
    : new FileError(userPath(typed), reason);
}

async function grade(typed: string, out: string, options: Options): Promise<Gradebook> {
  const course = loadCourse();
  const exercises = gradedExercises(selectChapters(course, options.chapters ?? []));
  const scheme = schemeOf(course, exercises);
  printWarnings(staleDiagnoses(exercises), course.root);
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  if (shard && options.roster !== undefined)
    throw new UserError("A shard holds only part of the class. Give --roster to merge instead.");
  const roster = readRoster(options);
  requireOwnFolder(out);
  const { people, notes } = await classAt(typed, course, options);
  const { gradebook, resumed } = await withProgress(
    "graded",
    (onProgress) =>
      gradeClass({
        ...{ scheme, notes, shard, out, onProgress },
        people: inShard(people, shard),
        seed: options.seed ?? defaultSeed(scheme),
        partial: options.partial === true,
        showHidden: options.showHidden,
        timeout: options.timeout,
        cache: options.cache,
      }),
    { logWhenPiped: true },
  );
  const kept =
    resumed > 0 ? [`Kept ${plural(resumed, "unchanged result")} from an earlier run.`] : [];
  print(publish(gradebook, { out, shownAs: options.out, roster, outOf: options.outOf }, kept));
  return gradebook;
}

export async function run(typed: string, options: Options): Promise<number> {
  const out = userPath(options.out);
  try {
    const gradebook = await grade(typed, out, options);
    if (options.gradescope) writeResults(out, gradebook);
    return 0;
  } catch (error) {
    // Any other message may quote a solution or a hidden test.
    const ours =
      "The autograder could not run, which is no fault of yours. Please tell your instructor, whose log has the cause.";
    if (options.gradescope) writeResults(out, error instanceof UploadError ? error.message : ours);
    throw error;
  }
}
