import { attemptOf } from "../../check/attempt.ts";
import type { Inputs } from "../../check/cache/fingerprints.ts";
import type { Checker } from "../../check/cached-judge.ts";
import { type Course, type Exercise, solutionFile } from "../../course/course.ts";
import { leftoverWarnings } from "../../course/leftovers.ts";
import { readTask } from "../../course/task.ts";
import { userMessage } from "../../report/fatal.ts";
import { UserError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import { resetExercises, undoReset } from "../reset.ts";
import { readComparison } from "../solution.ts";
import { readState, rememberHints, updateState } from "../state.ts";
import { traceExercise } from "../trace.ts";
import type { OpenDisplay } from "./display.ts";
import { openInEditor } from "./editor.ts";
import { createJudging } from "./judging.ts";
import { press } from "./keys.ts";
import { type Effect, type Model, nextUnsolved, statusOf } from "./model.ts";
import { watchSaves } from "./saves.ts";

export interface SessionSetup {
  readonly course: Course;
  readonly checker: Checker;
  /** The exercises that a name on the command line stood for. */
  readonly named?: readonly Exercise[];
  readonly poll: boolean;
  readonly openDisplay: OpenDisplay;
}

export const STOP_SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** The edge of `watch`: it holds the model, and carries out what keys and saves ask for. */
export async function runSession({
  course,
  checker,
  named,
  poll,
  openDisplay,
}: SessionSetup): Promise<void> {
  const { root, exercises } = course;
  const judging = createJudging(checker);
  let model: Model | undefined;
  let statuses: Model["statuses"] = new Map();
  let quit: () => void = () => {};
  let fail: (error: unknown) => void = () => {};
  const ended = new Promise<void>((resolve, reject) => {
    [quit, fail] = [() => resolve(), reject];
  });

  const display = openDisplay((key, viewport) => {
    if (!model) return key === "q" ? quit() : undefined;
    const { model: next, effect } = press(model, key, viewport);
    update(next);
    if (effect) guarded(() => perform(effect, next));
  });
  const saves = watchSaves(poll, (files) => guarded(() => onSave(files)));

  function update(changes: Partial<Model>): void {
    if (!model) return;
    model = { ...model, ...changes, statuses };
    display.show(model);
  }

  /** A fault that the learner can mend is a notice, and the session goes on. */
  function guarded(action: () => Promise<void>): void {
    action().catch((error: unknown) => {
      if (error instanceof UserError && model)
        update({ notice: userMessage(error, root), busy: false });
      else fail(error);
    });
  }

  function followFilesOf(exercise: Exercise, asJudged: Inputs["files"] = {}): void {
    const own = [exercise.taskFile, exercise.testFile, ...Object.keys(asJudged)];
    saves.follow([...exercises.map(({ answerFile }) => answerFile), ...own], asJudged);
  }

  async function survey(these: readonly Exercise[], fresh: boolean = false): Promise<void> {
    const found = await judging.survey(these, fresh);
    statuses = new Map([...statuses, ...found]);
    update({});
  }

  async function judge(exercise: Exercise, fresh: boolean = false): Promise<void> {
    // Most verdicts arrive before this could be read.
    const slow = setTimeout(() => model?.exercise === exercise && update({ busy: true }), 200);
    const verdict = await judging.judge(exercise, fresh).finally(() => clearTimeout(slow));
    if (!verdict || model?.exercise !== exercise) return;
    statuses = new Map([...statuses, [exercise.id, verdict.status]]);
    update({
      verdict: { ...verdict },
      busy: false,
      reading: false,
      task: model.task ?? readTask(exercise),
    });
    followFilesOf(exercise, checker.filesBehind(attemptOf(exercise)));
    if (model?.mode.name === "trace") await trace(exercise);
  }

  async function trace(exercise: Exercise): Promise<void> {
    const { verdict, mode } = model ?? {};
    const found = await traceExercise(checker, exercise);
    // A key or a newer verdict has come meanwhile.
    if (model?.mode !== mode || model?.verdict !== verdict) return;
    update({ mode: { name: "trace", trace: found }, scroll: 0, notice: undefined });
  }

  async function open(exercise: Exercise): Promise<void> {
    const left = model?.exercise;
    const hintsSeen = readState(root).hints.get(exercise.id) ?? 0;
    const hasSolution = isFile(solutionFile(exercise));
    model = {
      course,
      statuses,
      exercise,
      hasSolution,
      hintsSeen,
      busy: true,
      mode: { name: "exercise" },
      scroll: 0,
    };
    updateState(root, (state) => ({ ...state, current: exercise.id, shown: exercise.id }));
    followFilesOf(exercise);
    update({ task: readTask(exercise) });
    await judge(exercise);
    // Its last save may have been dropped half judged.
    if (left && left !== exercise) guarded(() => survey([left]));
  }

  async function onSave(files: readonly string[]): Promise<void> {
    if (!model) return;
    const { exercise } = model;
    const others = exercises.filter((each) => each !== exercise && files.includes(each.answerFile));
    // One other answer is the learner moving on in the editor. Several are a tool at work.
    const followed = files.length === 1 ? others[0] : undefined;
    if (!followed && others.length > 0) guarded(() => survey(others));
    model = {
      ...model,
      notice: undefined,
      task: files.includes(exercise.taskFile) ? undefined : model.task,
    };
    if (followed) await open(followed);
    else if (files.length > others.length) await judge(exercise);
    const next = !display.hasKeys && model.verdict?.status === "passed" && nextUnsolved(model);
    if (next) await open(next);
  }

  function firstUnsolved(among: readonly Exercise[]): Exercise | undefined {
    return among.find((each) => statusOf({ statuses }, each) !== "passed");
  }

  async function perform(effect: Effect, { exercise, task, hintsSeen }: Model): Promise<void> {
    switch (effect.type) {
      case "open":
        return open(effect.exercise);
      case "rerun":
        saves.accept(exercise.answerFile);
        update({ busy: true });
        return judge(exercise, true);
      case "check-all": {
        update({ notice: "Checking every exercise…" });
        await survey(exercises, true);
        const first = firstUnsolved(exercises);
        await open(first ?? exercise);
        return update({
          notice: `Checked them all.${first ? " This is the first that is unsolved." : ""}`,
        });
      }
      case "hint": {
        const seen = Math.min(task?.hints.length ?? 0, hintsSeen + 1);
        rememberHints(root, exercise.id, seen);
        return update({
          hintsSeen: seen,
          scroll: "hint",
          reading: true,
          notice: seen > hintsSeen ? undefined : "There are no more hints.",
        });
      }
      case "solution":
        return update({
          mode: { name: "solution", comparison: readComparison(exercise) },
          scroll: 0,
        });
      case "trace":
        update({ notice: "Tracing…" });
        return trace(exercise);
      case "reset": {
        const { backup } = resetExercises(root, [exercise]);
        saves.accept(exercise.answerFile);
        update({
          notice:
            backup &&
            `Your work is kept in ${relativePath(root, backup)}\nPress u to undo the reset.`,
        });
        return judge(exercise);
      }
      case "undo": {
        const restored = undoReset(course).exercises;
        for (const { answerFile } of restored) saves.accept(answerFile);
        await survey(restored);
        await open(restored[0] ?? exercise);
        return update({ notice: "The reset is undone." });
      }
      case "edit":
        return display.lend(() => openInEditor(exercise.answerFile));
      case "quit":
        return quit();
    }
  }

  async function begin(): Promise<void> {
    saves.follow(exercises.map(({ answerFile }) => answerFile));
    const { current } = readState(root);
    const resumed =
      named?.length === 1 ? named[0] : (named ?? exercises).find(({ id }) => id === current);
    const surveyed = survey(exercises.filter((each) => each !== resumed));
    guarded(() => surveyed);
    if (!resumed) await surveyed;
    const start = resumed ?? firstUnsolved(named ?? exercises) ?? (named ?? exercises).at(-1);
    if (start) await open(start);
    const [leftover] = leftoverWarnings(course);
    if (leftover && display.hasKeys) update({ notice: userMessage(leftover, root) });
  }

  for (const signal of STOP_SIGNALS) process.on(signal, quit);
  guarded(begin);
  try {
    await ended;
  } finally {
    model = undefined;
    display.close();
    saves.close();
    judging.close();
    for (const signal of STOP_SIGNALS) process.off(signal, quit);
  }
}
