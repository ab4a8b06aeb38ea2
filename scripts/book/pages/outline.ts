import path from "node:path";
import {
  appendixFiles,
  type Chapter,
  type Course,
  type Exercise,
  frontPageFile,
} from "../../course/course.ts";
import { readLesson } from "../../course/page.ts";
import { FileError } from "../../system/errors.ts";

/** One page of the book, before its text is read. */
export interface Entry {
  readonly kind: "front" | "lesson" | "exercise" | "appendix";
  readonly file: string;
  /** Every page is at the top of the site, so one relative link works from all of them. */
  readonly name: string;
  /** Such as `3`, `3.1` or `A`. */
  readonly number: string;
  readonly part?: string;
  readonly chapter?: Chapter;
  readonly exercise?: Exercise;
}

function partNamedBy({ lessonFile }: Chapter): string | undefined {
  try {
    return readLesson(lessonFile).metadata.part;
  } catch (error) {
    // The fault is reported with the page, unless --chapters leaves that page out.
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function chapterEntries(chapter: Chapter, part: string | undefined): readonly Entry[] {
  const { id, number, lessonFile: file, exercises } = chapter;
  return [
    { kind: "lesson", file, name: `chapter-${id}.html`, number: String(number), part, chapter },
    ...exercises.map(
      (exercise): Entry => ({
        kind: "exercise",
        file: exercise.taskFile,
        name: `exercise-${exercise.id}.html`,
        number: exercise.number,
        part,
        chapter,
        exercise,
      }),
    ),
  ];
}

function appendixEntry(file: string, index: number): Entry {
  const name = `appendix-${path.basename(file, ".md")}.html`;
  const number = index < 26 ? String.fromCharCode("A".charCodeAt(0) + index) : `A${index + 1}`;
  return { kind: "appendix", file, name, number, part: "Appendices" };
}

/** Every page of the whole course, in reading order. */
export function outlineOf(course: Course): readonly Entry[] {
  let part: string | undefined;
  return [
    { kind: "front", file: frontPageFile(course), name: "index.html", number: "" },
    ...course.chapters.flatMap((chapter) => {
      part = partNamedBy(chapter) ?? part;
      return chapterEntries(chapter, part);
    }),
    ...appendixFiles(course).map(appendixEntry),
  ];
}
