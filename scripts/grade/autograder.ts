import { type Zippable, zipSync } from "fflate";
import type { Chapter, Course } from "../course/course.ts";
import { readText } from "../system/files.ts";
import { toolPath } from "../system/tool.ts";
import { courseContents, toolContents } from "../workspace/contents.ts";
import { ungradedResults } from "./output/gradescope.ts";

const UNIX: number = 3;
const EXECUTABLE: number = 0o100755 * 2 ** 16;
const UNFINISHED: string =
  "The autograder did not finish. If an answer of yours never ends, mend it and upload again. Otherwise, please tell your instructor.";

/** The zip that Gradescope takes. `options` go to `grade`, and must need no quoting in a shell. */
export function autograderZip(
  course: Course,
  chapters: readonly Chapter[],
  options: readonly string[],
): Uint8Array {
  const script = (name: string): Zippable[string] => [
    Buffer.from(
      readText(toolPath("scripts", "templates", "gradescope", name)).replace(
        "OPTIONS",
        options.join(" "),
      ),
    ),
    { os: UNIX, attrs: EXECUTABLE },
  ];
  const files = [...courseContents(course, chapters, true), ...toolContents(toolPath(), "student")];
  return zipSync({
    "setup.sh": script("setup.sh"),
    run_autograder: script("run_autograder"),
    "unfinished.json": Buffer.from(ungradedResults(UNFINISHED)),
    ...Object.fromEntries(files.map(([name, bytes]) => [`course/${name}`, bytes])),
  });
}
