import path from "node:path";
import { type Course, type Exercise, solutionFile } from "../scripts/course/course.ts";
import { readText, writeFile } from "../scripts/system/files.ts";
import { mistakeFiles } from "../scripts/teach/verify/layout.ts";
import { foldlings, solvedCourse } from "./courses.ts";
import { type Measurement, measure, sideBySide } from "./measure.ts";
import { against, figure, underOneGigabyte } from "./report.ts";

/** One answer in five is a mistake, and no two students' files are the same. */
function answerOf(exercise: Exercise, student: number, position: number): string {
  const mistakes = mistakeFiles(exercise);
  const mistake = (student + position) % 5 === 0 ? mistakes[student % mistakes.length] : undefined;
  return `${readText(mistake ?? solutionFile(exercise))}\nexport const author = ${student};\n`;
}

function gradeClassOf(size: number, course: Course, scratch: string): Promise<Measurement> {
  const folder = path.join(scratch, `class-${size}`);
  for (let student = 0; student < size; student++) {
    course.exercises.forEach((exercise, position) => {
      writeFile(
        path.join(folder, `student-${student}`, path.relative(course.root, exercise.answerFile)),
        answerOf(exercise, student, position),
      );
    });
  }
  return measure(foldlings(course, "grade", folder, "--out", `${folder}-grades`));
}

export async function benchGrade(scratch: string): Promise<void> {
  const course = solvedCourse(path.join(scratch, "course"));
  const { check } = await sideBySide(3, {
    check: () => measure(foldlings(course, "check", "--no-cache")),
  });
  figure(`check, ${course.exercises.length} answers, uncached`, check);
  const small = await gradeClassOf(30, course, scratch);
  figure("grade, 30 students", small);
  const large = await gradeClassOf(300, course, scratch);
  figure("grade, 300 students", large);
  against("times as long", large.ms / small.ms, { atMost: 11 });
  underOneGigabyte(large);
  against("checks that one student costs", large.ms / 300 / check.ms, { atMost: 1 });
}
