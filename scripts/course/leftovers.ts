import path from "node:path";
import { FileError } from "../system/errors.ts";
import { filesBelow } from "../system/files.ts";
import { listed } from "../system/lists.ts";
import { relativePath } from "../system/paths.ts";
import type { Course } from "./course.ts";

/** Says where the files belong that stayed behind when their exercise moved or left. */
export function leftoverWarnings({ root, exercises, leftovers }: Course): readonly FileError[] {
  return leftovers.flatMap(({ id, path: folder }) => {
    const names = filesBelow(folder).map((file) => path.relative(folder, file));
    if (names.length === 0) return [];
    const home = exercises.find((exercise) => exercise.id === id)?.folder;
    const reason = home
      ? `This exercise is now in ${relativePath(root, home)}. Move ${listed(names)} there, and delete this folder.`
      : `This is not an exercise: it has no task or tests. Keep ${listed(names)} somewhere else, and delete this folder.`;
    return [new FileError(folder, reason)];
  });
}
