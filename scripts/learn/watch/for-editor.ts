import { attemptOf } from "../../check/attempt.ts";
import type { Checker } from "../../check/cached-judge.ts";
import type { Exercise } from "../../course/course.ts";
import { isUntouched } from "../../course/starter.ts";
import { userMessage } from "../../report/fatal.ts";
import { print } from "../../report/style.ts";
import { UserError } from "../../system/errors.ts";
import { relativePath } from "../../system/paths.ts";
import { countStatuses, nextToDo, type Verdict } from "../../verdict/verdict.ts";
import { editorReport } from "../editor-report.ts";
import { watchSaves } from "./saves.ts";
import { STOP_SIGNALS } from "./session.ts";

interface Setup {
  readonly root: string;
  readonly exercises: readonly Exercise[];
  readonly checker: Checker;
  readonly poll: boolean;
}

function summary({ root, exercises }: Setup, verdicts: ReadonlyMap<Exercise, Verdict>): string {
  const standings = exercises.map((exercise) => ({
    exercise,
    status: verdicts.get(exercise)?.status ?? "todo",
  }));
  const { passed, failed } = countStatuses(standings);
  const next = nextToDo(standings)?.exercise;
  const advice = next ? `Next is ${relativePath(root, next.answerFile)}` : "Every exercise passes.";
  return `Checked. ${passed} of ${exercises.length} done, ${failed} failing. ${advice}`;
}

/**
 * Prints every problem of every started answer after each save, between two lines that an editor
 * knows. It forgets the earlier problems at the first of them.
 */
export async function watchForEditor(setup: Setup): Promise<void> {
  const { root, exercises, checker, poll } = setup;
  const verdicts = new Map<Exercise, Verdict>();
  const saved = new Set(exercises.map(({ answerFile }) => answerFile));
  const stopping = new AbortController();
  let wake: () => void = () => {};
  const saves = watchSaves(poll, (files) => {
    for (const file of files) saved.add(file);
    wake();
  });
  const inputsOf = (exercise: Exercise) => checker.filesBehind(attemptOf(exercise));
  const filesOf = (exercise: Exercise): readonly string[] => [
    exercise.answerFile,
    ...(verdicts.has(exercise) ? Object.keys(inputsOf(exercise)) : []),
  ];

  async function judge(these: readonly Exercise[]): Promise<void> {
    for (const exercise of these) verdicts.delete(exercise);
    const started = these.filter((exercise) => !isUntouched(exercise));
    const attempts = started.map((exercise) => attemptOf(exercise));
    const found = await checker.check(attempts, { signal: stopping.signal });
    started.forEach((exercise, index) => {
      if (found[index]) verdicts.set(exercise, found[index]);
    });
    saves.follow(exercises.flatMap(filesOf), Object.assign({}, ...started.map(inputsOf)));
    checker.save();
  }

  async function report(): Promise<void> {
    const affected = exercises.filter((each) => filesOf(each).some((file) => saved.has(file)));
    saved.clear();
    print(["", "Checking…"]);
    await judge(affected).catch((error: unknown) => {
      if (error instanceof UserError) console.error(userMessage(error, root));
      else if (!stopping.signal.aborted) throw error;
    });
    const inOrder = exercises.flatMap((exercise) => verdicts.get(exercise) ?? []);
    print([...editorReport(root, inOrder), summary(setup, verdicts)]);
  }

  for (const signal of STOP_SIGNALS) process.once(signal, () => [stopping.abort(), wake()]);
  saves.follow([...saved]);
  try {
    while (!stopping.signal.aborted) {
      if (saved.size > 0) await report();
      else await Promise.all([checker.warm(1), new Promise<void>((resolve) => (wake = resolve))]);
    }
  } finally {
    saves.close();
  }
}
