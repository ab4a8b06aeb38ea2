import pLimit from "p-limit";
import { settingsFor } from "../../check/cached-judge.ts";
import { createJudge } from "../../check/node-judge.ts";
import { MAX_PROCESSES } from "../../check/run/pool.ts";
import { rehearse } from "../../check/sandbox/rehearsal.ts";
import {
  appendixFiles,
  type Chapter,
  type Course,
  type Exercise,
  frontPageFile,
  solutionFile,
  starterFile,
} from "../../course/course.ts";
import { type Lesson, readLesson } from "../../course/page.ts";
import { readTask, type Task } from "../../course/task.ts";
import { pageWarnings } from "../../course/warnings/page.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, readText, writeFile } from "../../system/files.ts";
import { trialsOf } from "./answers.ts";
import { defectsOf } from "./defects.ts";
import { type DiagnosesReport, verifyDiagnoses } from "./diagnoses.ts";
import { runExample } from "./examples.ts";
import { chapterDefects, courseDefects, missingParts } from "./layout.ts";
import { type PageContext, type PageReport, verifyPage } from "./lessons.ts";
import { taskDefects } from "./tasks.ts";
import { uncheckedExampleWarnings } from "./unchecked.ts";

export interface VerifyOptions {
  readonly fix: boolean;
  readonly timeout?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface VerifyReport extends PageReport {
  readonly mistakes: number;
  readonly warnings: readonly FileError[];
}

function faultsReading(read: () => unknown): readonly FileError[] {
  return defectsOf(() => {
    read();
    return [];
  });
}

/** A page that cannot be read has a defect, and no warnings. */
function warningsOf(file: string, read: () => Lesson | Task): readonly FileError[] {
  try {
    return pageWarnings(file, read());
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

function createMissingAnswers(exercises: readonly Exercise[]): readonly string[] {
  const missing = exercises.filter(
    (exercise) => !isFile(exercise.answerFile) && isFile(starterFile(exercise)),
  );
  for (const exercise of missing) writeFile(exercise.answerFile, readText(starterFile(exercise)));
  return missing.map(({ answerFile }) => answerFile);
}

async function verifyPages(
  pages: readonly string[],
  chapters: readonly Chapter[],
  { root, fix }: Omit<PageContext, "runExample">,
): Promise<readonly [reports: readonly PageReport[], warnings: readonly FileError[]]> {
  const limit = pLimit(MAX_PROCESSES);
  const alreadyRun = new Set<string>();
  const context: PageContext = {
    root,
    fix,
    runExample(run) {
      alreadyRun.add(run.file);
      return limit(runExample, run, root);
    },
  };
  const reports = await Promise.all(
    pages.map((page) =>
      verifyPage(page, context).catch((error: unknown) => {
        if (error instanceof FileError) return { defects: [error], fixed: [], blocks: 0 };
        throw error;
      }),
    ),
  );
  return [reports, await uncheckedExampleWarnings(chapters, alreadyRun, context)];
}

async function verifyAnswers(
  root: string,
  exercises: readonly Exercise[],
  { fix, timeout, onProgress }: VerifyOptions,
): Promise<DiagnosesReport & Pick<VerifyReport, "mistakes">> {
  const unreadable = exercises.map((exercise) => [
    ...missingParts(exercise),
    ...faultsReading(() => [readTask(exercise), readText(exercise.testFile)]),
  ]);
  const whole = exercises.filter((_, index) => unreadable[index]?.length === 0);
  const trials = whole.flatMap(trialsOf);
  const judge = createJudge(settingsFor(root, timeout));
  try {
    const judgements = await judge.judge(
      trials.map(({ attempt }) => attempt),
      { onProgress },
    );
    const defects = judgements.flatMap(
      ({ verdict }, index) => trials[index]?.defects(verdict) ?? [],
    );
    // A solution that fails outside the sandbox has its defect already.
    const sound = whole.filter((each) => !defects.some(({ file }) => file === solutionFile(each)));
    const signatures = new Map(
      trials.map(({ attempt }, index) => [attempt.shownAs, judgements[index]?.verdict.signature]),
    );
    const diagnoses = verifyDiagnoses(sound, signatures, fix);
    const inSandbox = await rehearse(sound, { root, judge });
    return {
      ...diagnoses,
      defects: [...unreadable.flat(), ...defects, ...diagnoses.defects, ...inSandbox],
      mistakes: trials.length - 2 * whole.length,
    };
  } finally {
    judge.close();
  }
}

/** One defect for each place, in the order of the files. */
function tidy(defects: readonly FileError[]): readonly FileError[] {
  const byPlace = defects.map(
    (defect) => [/is missing/.test(defect.reason) ? defect.file : defect.message, defect] as const,
  );
  return [...new Map(byPlace).values()].sort(
    (a, b) => a.file.localeCompare(b.file, "en") || (a.line ?? 0) - (b.line ?? 0),
  );
}

export async function verifyCourse(
  course: Course,
  chapters: readonly Chapter[],
  options: VerifyOptions,
): Promise<VerifyReport> {
  const wholeCourse = chapters.length === course.chapters.length;
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  const created = options.fix ? createMissingAnswers(exercises) : [];
  const lessons = [
    ...chapters.map(({ lessonFile }) => lessonFile),
    ...(wholeCourse ? [frontPageFile(course), ...appendixFiles(course)].filter(isFile) : []),
  ];
  const tasks = exercises.map(({ taskFile }) => taskFile).filter(isFile);
  const where = { root: course.root, fix: options.fix };
  const [pages, failedExamples] = await verifyPages([...lessons, ...tasks], chapters, where);
  const answers = await verifyAnswers(course.root, exercises, options);
  return {
    defects: tidy([
      ...(wholeCourse ? courseDefects(course) : []),
      ...chapters.flatMap((chapter) => chapterDefects(course, chapter)),
      ...lessons.flatMap((lesson) => faultsReading(() => readLesson(lesson))),
      ...exercises.flatMap((exercise) => defectsOf(() => taskDefects(exercise))),
      ...pages.flatMap(({ defects }) => defects),
      ...answers.defects,
    ]),
    warnings: tidy([
      ...lessons.flatMap((lesson) => warningsOf(lesson, () => readLesson(lesson))),
      ...exercises.flatMap((exercise) => warningsOf(exercise.taskFile, () => readTask(exercise))),
      ...failedExamples,
      ...answers.warnings,
    ]),
    fixed: [...created, ...pages.flatMap(({ fixed }) => fixed), ...answers.fixed],
    blocks: pages.reduce((sum, { blocks }) => sum + blocks, 0),
    mistakes: answers.mistakes,
  };
}
