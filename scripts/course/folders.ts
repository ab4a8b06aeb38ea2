import path from "node:path";
import { isFolder, namesIn } from "../system/files.ts";

export interface NumberedFolder {
  readonly number: number;
  readonly id: string;
  readonly path: string;
}

export const NUMBERED: RegExp = /^\d+-[\p{L}\p{M}\p{N}_-]+$/u;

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
