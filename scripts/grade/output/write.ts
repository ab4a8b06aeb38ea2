import path from "node:path";
import * as v from "valibot";
import { createBackup } from "../../learn/backups.ts";
import { FileError } from "../../system/errors.ts";
import {
  isFile,
  isFolder,
  namesIn,
  readBytes,
  readText,
  remove,
  writeFile,
} from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { jsonText } from "../../system/json.ts";
import { toolPath } from "../../system/tool.ts";
import { checkpoint, progressFolder } from "../checkpoints.ts";
import { GRADEBOOK, type Gradebook } from "../gradebook.ts";
import { answersFolder, removeOthersAnswers } from "./answers.ts";
import { classPage } from "./class-page.ts";
import { feedbackPage } from "./feedback-page.ts";
import { forStudents } from "./for-students.ts";
import { gradesCsv, gradesJunit } from "./formats.ts";
import { FEEDBACK_NAME, feedbackName } from "./page.ts";

type Outputs = ReadonlyMap<string, string | Uint8Array>;

export const IMPORT_FILE: string = "import.csv";
const TOP_FILES: readonly string[] = [
  "grades.json",
  "grades.csv",
  "junit.xml",
  "index.html",
  IMPORT_FILE,
];
/** What the last run wrote, which tells an edit or another class from a class that has only grown. */
const WRITTEN = v.object({
  hashes: v.record(v.string(), v.string()),
  students: v.array(v.string()),
  exercises: v.string(),
});

/** Refuses a folder in which our outputs would replace someone else's files of the same names. */
export function requireOwnFolder(out: string): void {
  const ours = isFolder(progressFolder(out)) || isFile(path.join(out, "grades.json"));
  const clash =
    TOP_FILES.map((name) => path.join(out, name)).find(isFile) ??
    [answersFolder(out)].find(isFolder);
  if (clash && !ours)
    throw new FileError(
      clash,
      "This was not written by grade, and would be replaced. Choose another --out.",
    );
}

function outputsOf(book: Gradebook, roster: Uint8Array | undefined): Outputs {
  const css = readText(toolPath("scripts", "grade", "output", "report.css"));
  const shown = forStudents(book);
  return new Map<string, string | Uint8Array>([
    // Parsing puts the fields in one order, whether a grade is new, resumed or merged.
    ["grades.json", jsonText(v.parse(GRADEBOOK, book))],
    ["grades.csv", gradesCsv(book)],
    ["junit.xml", gradesJunit(shown)],
    ...shown.students.map(
      (grade) =>
        [`feedback/${feedbackName(grade.student)}`, feedbackPage(shown, grade, css)] as const,
    ),
    ["index.html", classPage(book, css)],
    ...(roster ? [[IMPORT_FILE, roster] as const] : []),
  ]);
}

function earlierOutputs(out: string): ReadonlyMap<string, Buffer> {
  const pages = namesIn(path.join(out, "feedback"))
    .filter((name) => FEEDBACK_NAME.test(name))
    .map((name) => `feedback/${name.normalize()}`);
  return new Map(
    [...TOP_FILES, ...pages].flatMap((name) => {
      const bytes = readBytes(path.join(out, name));
      return bytes ? [[name, bytes] as const] : [];
    }),
  );
}

/** Writes every output, and gives the backup of what they replaced, if anything could be missed. */
export function writeOutputs(
  out: string,
  book: Gradebook,
  roster?: Uint8Array,
): string | undefined {
  const outputs = outputsOf(book, roster);
  const now = {
    hashes: Object.fromEntries([...outputs].map(([name, data]) => [name, hashOf(data)])),
    students: book.students.map(({ student }) => student),
    exercises: book.exercises.map(({ id }) => id).join(),
  };
  const { saved: before, save } = checkpoint(
    path.join(progressFolder(out), ".written.json"),
    [],
    WRITTEN,
  );
  const isSameClass =
    before?.exercises === now.exercises &&
    before.students.every((each) => now.students.includes(each));
  const earlier = earlierOutputs(out);
  const isUnchanged = (name: string): boolean =>
    hashOf(earlier.get(name) ?? "") === now.hashes[name];
  const atRisk = [...earlier].filter(
    ([name, bytes]) =>
      !isUnchanged(name) &&
      !(isSameClass && outputs.has(name) && hashOf(bytes) === before.hashes[name]),
  );
  const backup = atRisk.length > 0 ? createBackup(out, "grade", new Map(atRisk)) : undefined;
  for (const [name, data] of outputs) if (!isUnchanged(name)) writeFile(path.join(out, name), data);
  // An import.csv from an earlier run would no longer agree with the marks.
  for (const name of earlier.keys()) if (!outputs.has(name)) remove(path.join(out, name));
  removeOthersAnswers(out, now.students);
  save(now);
  return backup;
}
