import type { Course, Exercise } from "../../course/course.ts";
import type { Task } from "../../course/task.ts";
import type { Comparison } from "../../report/comparison.ts";
import type { Trace } from "../../trace/trace.ts";
import type { Status, Verdict } from "../../verdict/verdict.ts";

export type Filter = "all" | "done" | "pending";

export interface ListMode {
  readonly name: "list";
  readonly filter: Filter;
  readonly query: string;
  readonly typing: boolean;
  readonly cursor: number;
}

export type Mode =
  | { readonly name: "exercise" }
  | { readonly name: "details" | "keys" }
  | { readonly name: "solution"; readonly comparison: Comparison }
  | { readonly name: "trace"; readonly trace: Trace }
  | { readonly name: "confirm"; readonly question: string; readonly effect: Effect }
  | ListMode;

/** Everything that the watch screen shows. */
export interface Model {
  readonly course: Course;
  readonly statuses: ReadonlyMap<string, Status>;
  readonly exercise: Exercise;
  /** Absent while its file cannot be read. */
  readonly task?: Task;
  readonly hasSolution: boolean;
  /** The latest for this exercise. It stays up while the next is being reached. */
  readonly verdict?: Verdict;
  readonly busy: boolean;
  readonly hintsSeen: number;
  readonly mode: Mode;
  /** The first line shown of the part that scrolls, or the newest hint. */
  readonly scroll: number | "hint";
  /** Whether the task or a hint was asked for since the last verdict. */
  readonly reading?: boolean;
  readonly notice?: string;
}

/** What a key asks of the world outside the model. */
export type Effect =
  | { readonly type: "open"; readonly exercise: Exercise }
  | {
      readonly type:
        | "rerun"
        | "check-all"
        | "hint"
        | "solution"
        | "trace"
        | "reset"
        | "undo"
        | "edit"
        | "quit";
    };

export interface Step {
  readonly model: Model;
  readonly effect?: Effect;
}

export function statusOf({ statuses }: Pick<Model, "statuses">, { id }: Exercise): Status {
  return statuses.get(id) ?? "todo";
}

/** The next unsolved exercise, going round to the start so that a skipped one comes back. */
export function nextUnsolved(model: Model): Exercise | undefined {
  const { exercises } = model.course;
  const index = exercises.indexOf(model.exercise);
  return [...exercises.slice(index + 1), ...exercises.slice(0, index)].find(
    (each) => statusOf(model, each) !== "passed",
  );
}

export function listed(model: Model, { filter, query }: ListMode): readonly Exercise[] {
  return model.course.exercises
    .filter(
      (each) => filter === "all" || (statusOf(model, each) === "passed") === (filter === "done"),
    )
    .filter(({ number, id, chapter }) =>
      `${number} ${id} ${chapter}`.includes(query.toLowerCase()),
    );
}
