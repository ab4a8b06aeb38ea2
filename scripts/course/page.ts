import { LESSON_SIZE_LIMIT } from "../limits.ts";
import { FileError } from "../system/errors.ts";
import { readText } from "../system/files.ts";
import { withoutFrontMatter } from "./front-matter.ts";
import { type Lexed, lex } from "./markdown/lex.ts";
import { tokensOf } from "./markdown/tokens.ts";
import { type LessonSettings, parseLessonSettings } from "./settings.ts";

/** A Markdown file with optional front matter and a title. */
export interface Page {
  readonly title: string;
  readonly titleLine: number;
  /** The text with its front matter and title blanked out, so that line numbers still hold. */
  readonly body: string;
  /** All but the front matter. */
  readonly whole: Lexed;
}

const TITLE: RegExp = /^ {0,3}#[ \t]+(\S.*)$/;

export function lexPage(text: string, file: string): Lexed {
  return lex(withoutFrontMatter(text), file);
}

export function parsePage(text: string, file: string): Page {
  const whole = lexPage(text, file);
  const source = withoutFrontMatter(text).split("\n");
  for (const [, titleLine] of tokensOf(whole.lines, "heading")) {
    const title = TITLE.exec(source[titleLine - 1] ?? "")?.[1]?.trim();
    if (title) return { title, titleLine, body: source.with(titleLine - 1, "").join("\n"), whole };
  }
  throw new FileError(file, 'This page has no title. Begin it with "# A title".', 1);
}

export type Lesson = LessonSettings & Page;

/** Reads a lesson, an appendix or the front page. */
export function readLesson(file: string): Lesson {
  const text = readText(file, LESSON_SIZE_LIMIT);
  return { ...parseLessonSettings(text, file), ...parsePage(text, file) };
}
