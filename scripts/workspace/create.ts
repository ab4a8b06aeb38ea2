import path from "node:path";
import { type Chapter, type Course, loadCourse } from "../course/course.ts";
import { findFences } from "../course/fences.ts";
import { type Manifest, writeManifest } from "../course/manifest.ts";
import { lexPage } from "../course/page.ts";
import { fenceFile } from "../course/regions.ts";
import { FileError } from "../system/errors.ts";
import { allNamesIn, isFile, readTextIfAny, writeFile } from "../system/files.ts";
import { isWithin } from "../system/paths.ts";
import { toolPath } from "../system/tool.ts";
import { type Contents, courseContents, readme, toolContents } from "./contents.ts";

/** A new repository, or a folder that has only been looked at, is still empty. */
const HARMLESS: readonly string[] = [".git", ".DS_Store", "Thumbs.db", "desktop.ini"];

/** `managed` files are the ones that `update` keeps current. `given` ones are the user's from now on. */
function create(
  target: string,
  origin: Pick<Manifest, "kind" | "source">,
  managed: Contents,
  given: Contents,
): void {
  const [other] = isFile(target)
    ? [path.basename(target)]
    : allNamesIn(target).filter((name) => !HARMLESS.includes(name));
  if (other !== undefined)
    throw new FileError(
      target,
      `This is not an empty folder (${other} is there). Name a new or empty one.`,
    );
  for (const [name, bytes] of [...managed, ...given]) writeFile(path.join(target, name), bytes);
  writeManifest(target, origin, managed);
}

/** What a workspace of this kind receives from a package, a clone or a handout. */
export function managedContents(source: string, kind: Manifest["kind"]): Contents {
  const tool = toolContents(source, kind === "handout" ? "student" : "anyone");
  if (kind === "own") return tool;
  const course = loadCourse(source);
  return new Map([...courseContents(course, course.chapters, kind === "course"), ...tool]);
}

export function createWorkspace(target: string): void {
  create(
    target,
    { kind: "course", source: toolPath() },
    managedContents(toolPath(), "course"),
    readme("learner"),
  );
}

export function createEmptyCourse(target: string): void {
  const skeleton = Object.entries({
    "chapters/README.md": `# ${path.basename(target)}\n\nThis is the front page of the book. Say what the course is, and who it is for.\n`,
    "exercises/.gitkeep": "",
    "solutions/.gitkeep": "",
  }).map(([name, text]) => [name, Buffer.from(text)] as const);
  create(
    target,
    { kind: "own", source: toolPath() },
    managedContents(toolPath(), "own"),
    new Map([...readme("author"), ...skeleton]),
  );
}

function refuseQuotedSolutions(root: string, page: string): void {
  const text = readTextIfAny(page) ?? "";
  const quote = findFences(text, lexPage(text, page)).find(
    ({ attributes: { file } }) =>
      file !== undefined && isWithin(path.join(root, "solutions"), fenceFile(page, file)),
  );
  if (quote)
    throw new FileError(
      page,
      "This block shows a file from solutions/, which a handout must not hold. Remove it.",
      quote.line,
    );
}

export function createHandout(target: string, course: Course, chapters: readonly Chapter[]): void {
  const contents = courseContents(course, chapters, false);
  for (const name of contents.keys()) {
    if (name.endsWith(".md")) refuseQuotedSolutions(course.root, path.join(course.root, name));
  }
  create(
    target,
    { kind: "handout" },
    new Map([...contents, ...toolContents(toolPath(), "student")]),
    readme("learner"),
  );
}
