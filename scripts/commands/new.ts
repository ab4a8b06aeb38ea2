import { type Course, loadCourse } from "../course/course.ts";
import { selectChapters } from "../course/names.ts";
import { print } from "../report/style.ts";
import { UserError } from "../system/errors.ts";
import { writeFile } from "../system/files.ts";
import { relativePath } from "../system/paths.ts";
import { chapterScaffold, exerciseScaffold, type Scaffold } from "../teach/scaffold.ts";

function scaffoldFor(course: Course, kind: string, names: readonly string[]): Scaffold {
  const id = names.at(-1) ?? "";
  if (kind === "chapter" && names.length === 1) return chapterScaffold(course, id);
  if (kind !== "exercise" || names.length > 2)
    throw new UserError('Write "new chapter ID" or "new exercise [CHAPTER] ID".');
  const chapter = selectChapters(course, names.slice(0, -1)).at(-1);
  if (!chapter)
    throw new UserError("An exercise needs a chapter. First run: npm run new -- chapter ID");
  return exerciseScaffold(course, chapter, id);
}

export function run(kind: string, names: readonly string[]): number {
  const course = loadCourse();
  const files = scaffoldFor(course, kind, names);
  for (const [file, text] of files) writeFile(file, text);
  print([
    ...[...files.keys()].map((file) => `Wrote ${relativePath(course.root, file)}`),
    "",
    "They are a small working example. Edit them, then run: npm run verify",
  ]);
  return 0;
}
