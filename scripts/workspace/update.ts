import fs from "node:fs";
import path from "node:path";
import { type Course, type Exercise, loadCourse } from "../course/course.ts";
import { numberedFolders } from "../course/folders.ts";
import { isHandout, type Manifest, writeManifest } from "../course/manifest.ts";
import { isUntouched } from "../course/starter.ts";
import { createBackup } from "../learn/backups.ts";
import {
  allNamesIn,
  isFile,
  isFolder,
  move,
  readBytes,
  remove,
  writeThroughLinks,
} from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import type { Contents } from "./contents.ts";
import { managedContents } from "./create.ts";

export interface UpdateReport {
  readonly written: number;
  readonly removed: number;
  readonly renumbered: readonly string[];
  /** Exercises that have left the course, and stay here because they were answered. */
  readonly retired: readonly string[];
  /** Delivered files that had been edited here. Their old content is in the backup. */
  readonly replacedEdits: readonly string[];
  readonly backup?: string;
}

function hasWork(exercise: Exercise): boolean {
  return isFile(exercise.answerFile) && !isUntouched(exercise);
}

/** Where git or a file manager has left a folder in the way, the files join it one by one. */
function moveFolder(from: string, to: string): void {
  if (!fs.existsSync(to)) move(from, to);
  else if (from !== to && isFolder(from) && isFolder(to)) {
    for (const name of allNamesIn(from)) moveFolder(path.join(from, name), path.join(to, name));
    if (allNamesIn(from).length === 0) remove(from);
  }
}

/** Renames whole folders, so that helper files go with their answers and nothing is ever half moved. */
function renumber(before: Course, source: Course): readonly string[] {
  const here = (folder: string): string =>
    path.join(before.root, path.relative(source.root, folder));
  for (const group of numberedFolders(path.join(source.root, "exercises"))) {
    const old = numberedFolders(path.join(before.root, "exercises")).find(
      ({ id }) => id === group.id,
    );
    if (old) moveFolder(old.path, here(group.path));
  }
  const targets = new Map(source.exercises.map(({ id, folder }) => [id, here(folder)]));
  for (const { id, folder } of loadCourse(before.root).exercises)
    moveFolder(folder, targets.get(id) ?? folder);
  return before.exercises
    .filter(({ id, folder }) => (targets.get(id) ?? folder) !== folder)
    .map(({ id }) => id);
}

function removeWithEmptyParents(file: string, root: string): void {
  remove(file);
  const parent = path.dirname(file);
  if (path.dirname(parent) !== root && parent !== root && allNamesIn(parent).length === 0)
    removeWithEmptyParents(parent, root);
}

/** Each delivered file's hash, under the name that the file has now that folders may have moved. */
function deliveredHashes(files: Manifest["files"], course: Course): ReadonlyMap<string, string> {
  const folders = new Map(
    course.exercises.map(({ id, folder }) => [id, relativePath(course.root, folder)]),
  );
  const current = (name: string): string =>
    name.replace(/^exercises\/[^/]+\/\d+-([^/]+)/, (old, id) => folders.get(id) ?? old);
  return new Map(Object.entries(files).map(([name, hash]) => [current(name), hash]));
}

/** A handout holds only some chapters, so what it lacks of the others has not left the course. */
function coveredBy(source: string, { kind }: Manifest): (name: string) => boolean {
  if (kind === "own" || !isHandout(source)) return () => true;
  const chapters = loadCourse(source).chapters.map(({ id }) => id);
  return (name) =>
    name.startsWith("scripts/") ||
    chapters.includes(/^(?:chapters|exercises)\/\d+-([^/]+)\//.exec(name)?.[1] ?? "");
}

interface Delivery {
  /** The newer copy, as a folder. */
  readonly source: string;
  readonly incoming: Contents;
  /** The hash of each file as it was last delivered. */
  readonly files: Manifest["files"];
  /** Whether a file that the source lacks has left the course. */
  readonly isCovered: (name: string) => boolean;
  /** The course is the user's own, and only the tool is delivered. */
  readonly toolOnly?: boolean;
}

/** Brings a folder's files up to date. An answer with work in it is never written or removed. */
export function bringIn(
  root: string,
  { source, incoming, files, isCovered, toolOnly }: Delivery,
): { readonly report: UpdateReport; readonly delivered: ReadonlyMap<string, string> } {
  const renumbered = toolOnly ? [] : renumber(loadCourse(root), loadCourse(source));
  const course = loadCourse(root);
  const delivered = deliveredHashes(files, course);
  const at = (name: string): string => path.join(root, name);
  const nameOf = ({ answerFile }: Exercise): string => relativePath(root, answerFile);
  const answers = new Set(course.exercises.map(nameOf));
  const answered = course.exercises.filter(hasWork);
  const work = new Set(answered.map(nameOf));
  const isGone = (name: string): boolean => !incoming.has(name) && isCovered(name);
  const retired = answered.filter(
    (exercise) => delivered.has(nameOf(exercise)) && isGone(nameOf(exercise)),
  );

  const writes = [...incoming].filter(([name, bytes]) => {
    const local = readBytes(at(name));
    // A local edit stands for as long as the source has nothing newer.
    return (
      !local || !(work.has(name) || local.equals(bytes) || delivered.get(name) === hashOf(bytes))
    );
  });
  const removals = [...delivered.keys()]
    .filter((name) => isGone(name) && isFile(at(name)))
    .filter(
      (name) =>
        !retired.some(
          ({ folder, solutionFolder }) =>
            isWithin(folder, at(name)) || isWithin(solutionFolder, at(name)),
        ),
    );
  const edits = new Map(
    [...writes.map(([name]) => name), ...removals].flatMap((name) => {
      const local = readBytes(at(name));
      return local && !answers.has(name) && hashOf(local) !== delivered.get(name)
        ? [[name, local] as const]
        : [];
    }),
  );

  const backup = edits.size > 0 ? createBackup(root, "update", edits) : undefined;
  for (const [name, bytes] of writes) writeThroughLinks(at(name), bytes);
  for (const name of removals) removeWithEmptyParents(at(name), root);
  for (const { path: group } of numberedFolders(at("exercises")))
    if (allNamesIn(group).length === 0) remove(group);
  const report = {
    written: writes.length,
    removed: removals.length,
    renumbered,
    retired: retired.map(({ id }) => id),
    replacedEdits: [...edits.keys()],
    backup,
  };
  return { report, delivered };
}

/** The manifest is written last, so an interrupted update can be run again. */
export function updateWorkspace(root: string, manifest: Manifest, source: string): UpdateReport {
  const { kind, files } = manifest;
  const incoming = managedContents(source, kind);
  const isCovered = coveredBy(source, manifest);
  const toolOnly = kind === "own";
  const { report, delivered } = bringIn(root, { source, incoming, files, isCovered, toolOnly });
  const earlier = Object.fromEntries([...delivered].filter(([name]) => !isCovered(name)));
  const origin = { kind, source: kind === "handout" ? undefined : source, files: earlier };
  writeManifest(root, origin, incoming);
  return report;
}
