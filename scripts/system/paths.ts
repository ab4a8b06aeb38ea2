import fs from "node:fs";
import path from "node:path";

/** A path as reports and JSON give it: relative, with forward slashes on every system. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join("/");
}

export function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The nearest folder, from `start` upwards, that passes the test. */
export function findUp(start: string, isWanted: (folder: string) => boolean): string | undefined {
  if (isWanted(start)) return start;
  const parent = path.dirname(start);
  return parent === start ? undefined : findUp(parent, isWanted);
}

/** Resolves a path that the user typed. `npm run` moves to the package's root before it starts us. */
export function userPath(typed: string): string {
  const { INIT_CWD, npm_package_json, npm_lifecycle_event } = process.env;
  const movedByNpm =
    npm_lifecycle_event === process.argv[2] &&
    path.dirname(npm_package_json ?? "") === process.cwd();
  return path.resolve(movedByNpm && INIT_CWD ? INIT_CWD : process.cwd(), typed);
}

/** A path with its symbolic links followed. Its last parts need not exist. */
export function realPath(file: string): string {
  const known = findUp(file, (each) => fs.existsSync(each));
  return known ? path.join(fs.realpathSync.native(known), path.relative(known, file)) : file;
}
