import path from "node:path";
import { expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor, withChecker } from "../../scripts/check/cached-judge.ts";
import { loadCourse, solutionFile, starterFile } from "../../scripts/course/course.ts";
import { mistakeFiles } from "../../scripts/course/diagnoses.ts";
import { REPO, start } from "../support/cli.ts";
import { read } from "../support/fixture.ts";
import { copyExercise, pristineCourse } from "../support/pristine.ts";

/** vitest fails the whole run for an unhandled rejection, where the checker names the test. */
function withoutStrays({ tests, problems }) {
  const strays = problems.filter(({ advice }) => advice?.startsWith("Nothing handled"));
  return tests.map(({ title, passed }) => ({
    title,
    passed: passed || strays.some(({ test }) => test === title),
  }));
}

test("the checker and plain vitest agree on every solution, starter and mistake that ends", async () => {
  const root = pristineCourse();
  const attempts = loadCourse(root).exercises.flatMap((exercise) =>
    [solutionFile(exercise), starterFile(exercise), ...mistakeFiles(exercise)].map((file) =>
      attemptOf(exercise, file),
    ),
  );
  const verdicts = await withChecker(settingsFor(root, 60), (checker) => checker.check(attempts));
  const ending = attempts
    .map((attempt, index) => ({
      attempt,
      verdict: verdicts[index],
      folder: `${attempt.exercise.folder}--${index}`,
    }))
    .filter(({ verdict }) => !verdict.problems.some(({ kind }) => kind === "timeout"));
  for (const { attempt, folder } of ending) copyExercise(attempt.exercise, attempt.shownAs, folder);

  const script = path.join(REPO, "node_modules", "vitest", "vitest.mjs");
  const flags = [
    // A thread has a deeper stack than a process.
    "--pool=forks",
    "--no-isolate",
    "--testTimeout=60000",
    "--reporter=json",
    "--outputFile=vitest.json",
  ];
  await start(root, ["run", "--exclude=exercises/*/!(*--*)/*", ...flags], { script }).done;
  const files = new Map(
    JSON.parse(read(root, "vitest.json")).testResults.map((file) => [
      path.resolve(file.name, ".."),
      file,
    ]),
  );

  const byVitest = ending.map(({ verdict, folder }) => [
    verdict.file,
    files.get(folder).assertionResults.map(({ ancestorTitles, title, status }) => ({
      title: [...ancestorTitles, title].join(" > "),
      passed: status === "passed",
    })),
  ]);
  expect(byVitest.length).toBeGreaterThan(160);
  expect(
    Object.fromEntries(ending.map(({ verdict }) => [verdict.file, withoutStrays(verdict)])),
  ).toEqual(Object.fromEntries(byVitest));
});
