import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Course } from "../scripts/course/course.ts";
import { diagnosesFile } from "../scripts/course/diagnoses.ts";
import { selectExercise } from "../scripts/course/names.ts";
import { remove, writeFile } from "../scripts/system/files.ts";
import { foldlings, freshCourse, solvedCourse } from "./courses.ts";
import { measure, sideBySide } from "./measure.ts";
import { against, figure } from "./report.ts";
import { EXERCISE, startWatcher } from "./watch.ts";

const answer = (body: string): string =>
  `export const oddNumbers = (all: readonly number[]): number[] => ${body};\n`;
const WRONG: Readonly<Record<string, string>> = {
  "a known mistake": answer("all.filter((n) => n % 2 === 1)"),
  "a slip that needs a probe": answer("(all as number[]).reverse().filter((n) => n % 2).reverse()"),
};

/** The tool has no switch for this, so a copy of it has its diagnoses cut out. */
function withoutDiagnosis(course: Course): Course {
  const folder = path.join(course.root, "scripts", "verdict", "diagnosis");
  const emptied = (file: string, results: Readonly<Record<string, string>>): void =>
    writeFile(
      path.join(folder, file),
      Object.entries(results)
        .map(([name, result]) => `export const ${name} = () => ${result};`)
        .join("\n"),
    );
  emptied("slips.ts", { suspectsIn: "[]", withProbes: '""', slipSeen: "undefined" });
  emptied("type-slips.ts", { typeSlip: "undefined" });
  emptied("known.ts", { signatureOf: "undefined", isSameFailure: "false" });
  for (const exercise of course.exercises) remove(diagnosesFile(exercise));
  return course;
}

export async function benchDiagnosis(scratch: string): Promise<void> {
  const full = freshCourse(path.join(scratch, "with"));
  const bare = withoutDiagnosis(freshCourse(path.join(scratch, "without")));
  for (const [name, code] of Object.entries(WRONG)) {
    const start = (course: Course, sign: string) =>
      startWatcher(
        { cwd: course.root, args: [path.join("scripts", "launch.cjs"), "watch", EXERCISE] },
        selectExercise(course, EXERCISE),
        (mark) => new RegExp(`${sign}.*${mark}`, "s"),
        code,
      );
    const [one, other] = [await start(full, "Likely mistake"), await start(bare, "Not yet")];
    const { diagnosed, plain } = await sideBySide(61, {
      diagnosed: () => pause(200).then(one.save),
      plain: () => pause(200).then(other.save),
    }).finally(() => Promise.all([one.stop(), other.stop()]));
    figure(`save to verdict, for ${name}`, diagnosed);
    figure("the same without diagnosis", plain);
    against("times as long", diagnosed.ms / plain.ms, { atMost: 1.1 });
  }
}

export async function benchTrace(scratch: string): Promise<void> {
  const course = solvedCourse(path.join(scratch, "course"));
  const { trace, check } = await sideBySide(11, {
    trace: () => measure(foldlings(course, "trace", EXERCISE)),
    check: () => measure(foldlings(course, "check", EXERCISE, "--no-cache")),
  });
  figure("trace, one exercise", trace);
  figure("check, the same, uncached", check);
  against("times as long", trace.ms / check.ms, { atMost: 2 });
}
