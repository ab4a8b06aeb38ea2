import path from "node:path";
import type { Chapter } from "../../course/course.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, namesIn } from "../../system/files.ts";
import { causeOf, EXAMPLE_SECONDS, type ExampleResult } from "./examples.ts";
import type { PageContext } from "./lessons.ts";

const EXAMPLE: RegExp = /(?<!\.d|\.test)\.ts$/;

function failure(file: string, result: ExampleResult): FileError {
  const name = path.basename(file);
  const frames = [...result.errors.matchAll(/^\s+at .*[\\/]([^\\/]+):(\d+):\d+\)?$/gm)];
  const line = Number(
    frames.find(([, each]) => each === name || each === encodeURI(name))?.[2] ?? 1,
  );
  const reason =
    result.exitCode === undefined
      ? `This example did not end within ${EXAMPLE_SECONDS} s. Make it end, or move it to a subfolder.`
      : `This example fails, and no block shows that. Mend it, or add a block with output=${name} exit=${result.exitCode}. ${causeOf(result)}`;
  return new FileError(file, reason.trim(), line);
}

/** Runs the examples whose output no block shows. A chapter's subfolders hold parts, not examples. */
export async function uncheckedExampleWarnings(
  chapters: readonly Chapter[],
  alreadyRun: ReadonlySet<string>,
  { root, runExample }: PageContext,
): Promise<readonly FileError[]> {
  const files = chapters
    .flatMap(({ folder }) => namesIn(folder).map((name) => path.join(folder, name)))
    .filter((file) => EXAMPLE.test(file) && isFile(file) && !alreadyRun.has(file));
  const warnings = files.map(async (file) => {
    const result = await runExample({ file, args: [], cwd: root });
    return result.exitCode === 0 ? [] : [failure(file, result)];
  });
  return (await Promise.all(warnings)).flat();
}
