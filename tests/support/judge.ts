import { afterAll } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor } from "../../scripts/check/cached-judge.ts";
import { createJudge } from "../../scripts/check/node-judge.ts";
import { createPool } from "../../scripts/check/run/pool.ts";
import { loadCourse } from "../../scripts/course/course.ts";
import { COURSE, makeCourse, write } from "./fixture.ts";

/** A fixture course with a judge that stays up. Its one process makes answers follow each other. */
export function openJudge(timeout = 20) {
  const root = makeCourse();
  const judge = createJudge(settingsFor(root, timeout), createPool(root, undefined, 1));
  afterAll(() => judge.close());
  const course = loadCourse(root);

  /** Puts the course back as it was, applies the changes, and judges the named exercises. */
  async function verdicts(changes, ...ids) {
    write(write(root, COURSE), changes);
    const attempts = ids.map((id) => attemptOf(course.exercises.find((each) => each.id === id)));
    return (await judge.judge(attempts)).map(({ verdict: { seconds, ...steady } }) => steady);
  }

  async function verdict(id, answer, changes = {}) {
    const { folder } = course.exercises.find((each) => each.id === id);
    return (
      await verdicts({ [`${folder.slice(root.length)}/exercise.ts`]: answer, ...changes }, id)
    )[0];
  }

  return { root, verdict, verdicts };
}
