import fs from "node:fs";
import path from "node:path";
import { writeManifest } from "../../scripts/course/manifest.ts";
import { managedContents } from "../../scripts/workspace/create.ts";
import { COURSE, DOUBLE, LATER, makeCourse, ODD, tempFolder, WRONG_ODD, write } from "./fixture.ts";

const TOOL = { "scripts/launch.cjs": "", "package.json": '{ "scripts": {} }' };
export const MOVED = "exercises/03-lists/05-odd";

/** A workspace made from one release and then worked in, and a newer release that moves everything. */
export function workspaceAndRelease() {
  const source = makeCourse(TOOL, "release");
  const workspace = tempFolder("workspace");
  const contents = managedContents(source, "course");
  write(workspace, Object.fromEntries(contents));
  writeManifest(workspace, { kind: "course", source }, contents);
  write(workspace, {
    [`${ODD}/exercise.ts`]: WRONG_ODD,
    [`${ODD}/helper.ts`]: "my helper",
    "exercises/01-lists/shared.ts": "my shared helper",
    [`${LATER}/exercise.ts`]: "my retired answer",
    "chapters/01-lists/hello.ts": "my experiment",
    [`${DOUBLE}/README.md`]: `${COURSE[`${DOUBLE}/README.md`]}my notes`,
  });

  write(source, {
    [LATER]: null,
    "solutions/02-promises": null,
    "chapters/01-lists/hello.ts": "// newer example\n",
    "solutions/01-lists/02-double/starter.ts": "// newer starter\n",
    [`${ODD}/exercise.test.ts`]: `${COURSE[`${ODD}/exercise.test.ts`]}// newer tests\n`,
  });
  for (const top of ["chapters", "exercises", "solutions"]) {
    const at = (...parts) => path.join(source, top, ...parts);
    fs.renameSync(at("01-lists"), at("03-lists"));
    if (top === "chapters") continue;
    fs.renameSync(at("03-lists", "01-odd"), at("03-lists", "05-odd"));
    fs.cpSync(at("03-lists", "05-odd"), at("03-lists", "01-fresh"), { recursive: true });
  }
  return { workspace, source };
}
