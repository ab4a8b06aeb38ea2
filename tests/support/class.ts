import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { packTar } from "modern-tar";
import { foldlings } from "./cli.ts";
import { DOUBLE, LATER, ODD, RIGHT, read } from "./fixture.ts";

export const ALL_RIGHT = {
  [`${ODD}/exercise.ts`]: RIGHT.odd,
  [`${DOUBLE}/exercise.ts`]: RIGHT.double,
  [`${LATER}/exercise.ts`]: RIGHT.later,
};

/** A student's files under their folder: every answer right, but for the changes. */
export function student(folder, changes = {}) {
  return under(folder, { ...ALL_RIGHT, ...changes });
}

export function zip(files) {
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])),
  );
}

export async function tarGz(files) {
  const entries = Object.entries(files).map(([name, data]) => ({
    header: { name, size: Buffer.byteLength(data) },
    body: Buffer.from(data),
  }));
  return gzipSync(await packTar(entries));
}

/** Puts files in a folder. */
export function under(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, data]) => [`${folder}/${name}`, data]),
  );
}

/** Grades the course's class/ folder into `out`, and gives the result with each student by name. */
export function grade(root, out, ...args) {
  return gradeFrom(root, "class", out, ...args);
}

export async function gradeFrom(root, from, out, ...args) {
  const { code, stdout, stderr } = await foldlings(root, "grade", from, "--out", out, ...args);
  if (code !== 0) throw new Error(stderr);
  const book = JSON.parse(read(root, `${out}/grades.json`));
  return {
    stdout,
    stderr,
    book,
    of: (name) => book.students.find((each) => each.student === name),
  };
}
