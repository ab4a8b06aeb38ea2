import { strToU8, zipSync } from "fflate";
import { foldlings } from "./cli.ts";
import { DOUBLE, LATER, ODD, RIGHT, read } from "./fixture.ts";

export const ALL_RIGHT = {
  [`${ODD}/exercise.ts`]: RIGHT.odd,
  [`${DOUBLE}/exercise.ts`]: RIGHT.double,
  [`${LATER}/exercise.ts`]: RIGHT.later,
};

/** A student's files under their folder: every answer right, but for the changes. */
export function student(folder, changes = {}) {
  return Object.fromEntries(
    Object.entries({ ...ALL_RIGHT, ...changes }).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}

export function zip(files) {
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
  );
}

/** Grades the course's class/ folder into `out`, and gives the result with each student by name. */
export async function grade(root, out, ...args) {
  const { code, stdout, stderr } = await foldlings(root, "grade", "class", "--out", out, ...args);
  if (code !== 0) throw new Error(stderr);
  const book = JSON.parse(read(root, `${out}/grades.json`));
  return {
    stdout,
    stderr,
    book,
    of: (name) => book.students.find((each) => each.student === name),
  };
}
