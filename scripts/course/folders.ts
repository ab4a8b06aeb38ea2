import path from "node:path";
import { filesBelow, isFile, isFolder, namesIn } from "../system/files.ts";

export interface NumberedFolder {
  readonly number: number;
  readonly id: string;
  readonly path: string;
}

/** The form that `verify` asks for. Discovery is more forgiving. */
export const ID: RegExp = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const NUMBERED: RegExp = /^\d+-[\p{L}\p{M}\p{N}_-]+$/u;

// #region discover
export function numberedFolders(parent: string): readonly NumberedFolder[] {
  return namesIn(parent)
    .filter((name) => NUMBERED.test(name))
    .map((name) => ({
      number: Number.parseInt(name, 10),
      id: name.slice(name.indexOf("-") + 1),
      path: path.join(parent, name),
    }))
    .filter((folder) => isFolder(folder.path))
    .sort((a, b) => a.number - b.number);
}
// #endregion

/** Whether it holds no file but litter. */
export function isHollow(folder: NumberedFolder): boolean {
  return filesBelow(folder.path).length === 0;
}

/** Drops a folder that has none of these files, if one with its id has, or if it `hasLeft` the course. */
export function withoutLeftovers(
  folders: readonly NumberedFolder[],
  signs: readonly string[],
  hasLeft: (folder: NumberedFolder) => boolean,
): readonly NumberedFolder[] {
  const inUse = new Set(
    folders.filter((folder) => signs.some((name) => isFile(path.join(folder.path, name)))),
  );
  const hasMoved = ({ id }: NumberedFolder): boolean => [...inUse].some((each) => each.id === id);
  return folders.filter((folder) => inUse.has(folder) || !(hasMoved(folder) || hasLeft(folder)));
}
