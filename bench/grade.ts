import path from "node:path";
import { zipSync } from "fflate";
import { type Course, type Exercise, solutionFile } from "../scripts/course/course.ts";
import { mistakeFiles } from "../scripts/course/diagnoses.ts";
import { readText, writeFile } from "../scripts/system/files.ts";
import { relativePath } from "../scripts/system/paths.ts";
import { foldlings, solvedCourse } from "./courses.ts";
import { type Measurement, measure, sideBySide } from "./measure.ts";
import { against, figure, underOneGigabyte } from "./report.ts";

/** One answer in five is a mistake, and no two students' files are the same. */
function answerOf(exercise: Exercise, student: number, position: number): string {
  const mistakes = mistakeFiles(exercise);
  const mistake = (student + position) % 5 === 0 ? mistakes[student % mistakes.length] : undefined;
  return `${readText(mistake ?? solutionFile(exercise))}\nexport const author = ${student};\n`;
}

/** As Canvas gives it: one zip, with a zip for each student. */
function writeDownload(file: string, size: number, course: Course): void {
  const uploads = Array.from({ length: size }, (_, student) => {
    const answers = course.exercises.map((exercise, position) => [
      relativePath(course.root, exercise.answerFile),
      Buffer.from(answerOf(exercise, student, position)),
    ]);
    return [
      `student_${1000 + student}_${7000 + student}_answers.zip`,
      zipSync(Object.fromEntries(answers)),
    ];
  });
  writeFile(file, zipSync(Object.fromEntries(uploads)));
}

/** Grades a class, and then again after one late submission. */
async function gradeClassOf(size: number, course: Course, scratch: string): Promise<Measurement> {
  const download = path.join(scratch, `class-${size}.zip`);
  const command = foldlings(course, "grade", download, "--out", `${download}-grades`);
  writeDownload(download, size, course);
  const first = await measure(command);
  writeDownload(download, size + 1, course);
  const again = await measure(command);
  figure(`grade, ${size} students`, first);
  figure("grade again, with one more", again);
  against("of the first run", again.ms / first.ms, { atMost: 0.1 });
  return first;
}

export async function benchGrade(scratch: string): Promise<void> {
  const course = solvedCourse(path.join(scratch, "course"));
  const { check } = await sideBySide(3, {
    check: () => measure(foldlings(course, "check", "--no-cache")),
  });
  figure(`check, ${course.exercises.length} answers, uncached`, check);
  const small = await gradeClassOf(30, course, scratch);
  const large = await gradeClassOf(300, course, scratch);
  against("times as long as 30 students", large.ms / small.ms, { atMost: 11 });
  underOneGigabyte(large);
  against("checks that one student costs", large.ms / 300 / check.ms, { atMost: 0.5 });
}
