import * as v from "valibot";
import { PROBLEM_KINDS } from "../verdict/verdict.ts";

export const NOT_HANDED_IN: string = "The submission has no exercise.ts for this exercise.";

const PROBLEM = v.object({
  kind: v.picklist(PROBLEM_KINDS),
  message: v.string(),
  file: v.string(),
  line: v.optional(v.number()),
  column: v.optional(v.number()),
  test: v.optional(v.string()),
  details: v.optional(
    v.pipe(v.array(v.pipe(v.tuple([v.string(), v.string()]), v.readonly())), v.readonly()),
  ),
  advice: v.optional(v.string()),
  diagnosis: v.optional(v.string()),
  /** Found by the hidden tests, and so not for the student to see. */
  hidden: v.optional(v.boolean()),
});

export const MARK = v.object({
  id: v.string(),
  status: v.picklist(["passed", "failed", "todo"]),
  score: v.number(),
  tests: v.object({ passed: v.number(), failed: v.number() }),
  hiddenFailed: v.optional(v.number()),
  failedTests: v.array(v.string()),
  problems: v.array(PROBLEM),
});

const STUDENT = v.object({
  student: v.string(),
  /** Who it is, where the download says. */
  name: v.optional(v.string()),
  id: v.optional(v.string()),
  email: v.optional(v.string()),
  platform: v.optional(v.string()),
  score: v.number(),
  max: v.number(),
  /** Why the submission could not be graded at all. */
  refused: v.optional(v.string()),
  notes: v.optional(v.array(v.string())),
  /** In the order of the gradebook's exercises. */
  exercises: v.array(MARK),
});

/** The shape of grades.json, from which every other output is made. */
export const GRADEBOOK = v.object({
  format: v.literal(1),
  /** A hash of the tasks, tests, starters and fixtures that were used. */
  course: v.string(),
  seed: v.number(),
  partial: v.boolean(),
  timeout: v.number(),
  showHidden: v.optional(v.boolean()),
  notes: v.optional(v.array(v.string())),
  shard: v.optional(v.object({ index: v.number(), count: v.number() })),
  exercises: v.array(
    v.object({
      id: v.string(),
      number: v.string(),
      chapter: v.string(),
      title: v.string(),
      points: v.number(),
    }),
  ),
  students: v.array(STUDENT),
});

export type Gradebook = Readonly<v.InferOutput<typeof GRADEBOOK>>;
export type StudentGrade = Readonly<v.InferOutput<typeof STUDENT>>;
export type Mark = Readonly<v.InferOutput<typeof MARK>>;
export type GradedExercise = Gradebook["exercises"][number];

export function total(scores: readonly number[]): number {
  return Math.round(100 * scores.reduce((sum, score) => sum + score, 0)) / 100;
}
