import fs from "node:fs";
import path from "node:path";
import {
  allNamesIn,
  filesBelow,
  isFolder,
  namesIn,
  readBytes,
  remove,
  withFile,
  writeFile,
} from "../../system/files.ts";
import type { Known } from "../work/claims.ts";
import type { Copy } from "../work/find-work.ts";
import type { Lookup } from "../work/lookup.ts";
import { safeName } from "./page.ts";

// JPlag takes a folder for each student and one of base code. Dolos takes a file for each.

export function answersFolder(out: string): string {
  return path.join(out, "answers");
}

function studentFolder(out: string, student: string): string {
  return path.join(answersFolder(out), "students", safeName(student));
}

/** These can all be made again, so thousands of them are not each written in two steps. */
function replaceFolder(folder: string, files: readonly (readonly [string, string])[]): void {
  remove(folder);
  if (files.length === 0) return;
  withFile("write", folder, () => {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) fs.writeFileSync(path.join(folder, name), text);
  });
}

export function writeStarters(out: string, exercises: readonly Known[]): void {
  replaceFolder(
    path.join(answersFolder(out), "starters"),
    exercises.map(({ id, starter }) => [`${id}.ts`, starter]),
  );
}

/** One file for each worked answer, with its helpers after it. */
export function writeAnswers(
  out: string,
  student: string,
  answers: readonly Copy[],
  from?: { readonly lookup: Lookup; readonly isUnchanged: boolean },
): void {
  const folder = studentFolder(out, student);
  if (from?.isUnchanged && isFolder(folder)) return;
  const worked = answers.filter(({ isWorked }) => isWorked);
  const isAnswer = (file: string): boolean => answers.some((each) => each.path === file);
  const textOf = (answer: Copy): string =>
    [...(from?.lookup.withHelpers(answer.path) ?? [])]
      .filter(
        ([file]) =>
          file === answer.path ||
          (/\.m?[jt]s$/.test(file) && !isAnswer(file) && !file.includes("/fixtures/")),
      )
      .map(([, text]) => text)
      .join("\n");
  replaceFolder(
    folder,
    worked.map((answer) => [`${answer.id}.ts`, textOf(answer)]),
  );
}

/** A shard's answers are there only if its whole folder was kept, and not grades.json alone. */
export function copyAnswers(shard: string, out: string): void {
  const [from, to] = [answersFolder(shard), answersFolder(out)];
  for (const file of from === to ? [] : filesBelow(from, allNamesIn))
    writeFile(path.join(to, path.relative(from, file)), readBytes(file) ?? "");
}

export function removeOthersAnswers(out: string, students: readonly string[]): void {
  const parent = path.join(answersFolder(out), "students");
  const current = new Set(students.map(safeName));
  for (const name of namesIn(parent))
    if (/-[0-9a-f]{8}$/.test(name) && !current.has(name.normalize()))
      remove(path.join(parent, name));
}
