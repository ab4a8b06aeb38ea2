import path from "node:path";
import { isWithin, realPath, relativePath } from "../../system/paths.ts";

/** Why a file must stay out of the site, or undefined if it may go in. */
export type Objection = (file: string) => string | undefined;

const ANSWER: RegExp = /^exercises\/[^/]+\/[^/]+\/exercise\.ts$/i;
const SOLUTION: RegExp = /^solutions(\/|$)|(^|\/)hidden\.test\.ts$/i;

export function objectionsIn(root: string, withSolutions: boolean): Objection {
  const realRoot = realPath(root);
  const realSolutions = realPath(path.join(root, "solutions"));
  return (file) => {
    if (!isWithin(root, file)) return "it is outside the course. Copy it into the course";
    // A symbolic link must not give a private file a second, public name.
    const real = realPath(file);
    const names = [relativePath(root, file), relativePath(realRoot, real)];
    if (names.some((name) => ANSWER.test(name))) {
      return "it is the learner's own answer. Link to the exercise's README.md instead";
    }
    if (/(^|\/)\./.test(relativePath(root, file))) return "it is a hidden file. Rename it";
    const isSolution = isWithin(realSolutions, real) || names.some((name) => SOLUTION.test(name));
    return isSolution && !withSolutions
      ? "it belongs to the solutions. Remove the reference, or render with --solutions"
      : undefined;
  };
}
