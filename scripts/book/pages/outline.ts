import path from "node:path";
import {
  appendixFiles,
  type Chapter,
  type Course,
  type Exercise,
  frontPageFile,
} from "../../course/course.ts";
import { ENGLISH, type Language, languageOf } from "../../course/language.ts";
import { type LessonSettings, parseLessonSettings } from "../../course/settings.ts";
import { LESSON_SIZE_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { readText } from "../../system/files.ts";

/** One page of the book, before its text is read. */
export interface Entry {
  readonly kind: "front" | "lesson" | "exercise" | "appendix";
  readonly file: string;
  /** Every page is at the top of the site, so one relative link works from all of them. */
  readonly name: string;
  /** Such as `3`, `3.1` or `A`. */
  readonly number: string;
  /** That of its chapter or of the course. The page may set its own. */
  readonly language: Language;
  readonly part?: string;
  readonly chapter?: Chapter;
  readonly exercise?: Exercise;
}

function settingsOf(file: string): LessonSettings {
  try {
    return parseLessonSettings(readText(file, LESSON_SIZE_LIMIT), file);
  } catch (error) {
    // The fault is reported with the page, unless --chapters leaves that page out.
    if (error instanceof FileError) return {};
    throw error;
  }
}

function chapterEntries(
  chapter: Chapter,
  part: string | undefined,
  language: Language,
): readonly Entry[] {
  const { id, number, lessonFile: file, exercises } = chapter;
  return [
    {
      kind: "lesson",
      file,
      name: `chapter-${id}.html`,
      number: String(number),
      language,
      part,
      chapter,
    },
    ...exercises.map(
      (exercise): Entry => ({
        kind: "exercise",
        file: exercise.taskFile,
        name: `exercise-${exercise.id}.html`,
        number: exercise.number,
        language,
        part,
        chapter,
        exercise,
      }),
    ),
  ];
}

function appendixEntry(file: string, index: number, language: Language): Entry {
  const name = `appendix-${path.basename(file, ".md")}.html`;
  const number = index < 26 ? String.fromCharCode("A".charCodeAt(0) + index) : `A${index + 1}`;
  return { kind: "appendix", file, name, number, language, part: "Appendices" };
}

/** Every page of the whole course, in reading order. */
export function outlineOf(course: Course): readonly Entry[] {
  let part: string | undefined;
  const front = frontPageFile(course);
  const language = languageOf(settingsOf(front), ENGLISH);
  return [
    { kind: "front", file: front, name: "index.html", number: "", language },
    ...course.chapters.flatMap((chapter) => {
      const settings = settingsOf(chapter.lessonFile);
      part = settings.part ?? part;
      return chapterEntries(chapter, part, languageOf(settings, language));
    }),
    ...appendixFiles(course).map((file, index) => appendixEntry(file, index, language)),
  ];
}
