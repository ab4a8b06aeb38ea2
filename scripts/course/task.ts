import { LESSON_SIZE_LIMIT } from "../limits.ts";
import { readText } from "../system/files.ts";
import type { Exercise } from "./course.ts";
import { splitTask, type TaskParts } from "./hints.ts";
import { type Page, parsePage } from "./page.ts";
import { parseTaskSettings, type TaskSettings } from "./settings.ts";

export type Task = TaskSettings & Page & TaskParts;

export function parseTask(markdown: string, file: string): Task {
  const settings = parseTaskSettings(markdown, file);
  const page = parsePage(markdown, file);
  return { ...settings, ...page, ...splitTask(page) };
}

export function readTask(exercise: Exercise): Task {
  return parseTask(readText(exercise.taskFile, LESSON_SIZE_LIMIT), exercise.taskFile);
}
