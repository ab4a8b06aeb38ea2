import { transformSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { openSources, subjectOf } from "../../scripts/check/attempt-files.ts";
import { settingsFor } from "../../scripts/check/cached-judge.ts";
import { createJudge } from "../../scripts/check/node-judge.ts";
import { createCompiler } from "../../scripts/check/run/compile.ts";
import { createPool } from "../../scripts/check/run/pool.ts";
import { runAttempt } from "../../scripts/check/run/run-attempt.ts";
import { loadCourse, solutionFile } from "../../scripts/course/course.ts";
import { mistakeFiles } from "../../scripts/course/diagnoses.ts";
import { examplesOf } from "../../scripts/course/examples.ts";
import { readText } from "../../scripts/system/files.ts";
import { openingComment } from "../../scripts/teach/verify/diagnoses.ts";
import { instrumentedAnswer } from "../../scripts/trace/trace.ts";
import { inspect } from "../../scripts/verdict/inspect.ts";
import { answersFiles } from "../../scripts/verdict/judge.ts";
import { recordingTests } from "../../scripts/verdict/record-calls.ts";
import { testResults } from "../../scripts/verdict/run-log.ts";
import { pristineCourse } from "../support/pristine.ts";

const { root, exercises } = loadCourse(pristineCourse());
const [settings, pool] = [settingsFor(root, 30), createPool(root)];
const solutions = exercises.map((exercise) => attemptOf(exercise, solutionFile(exercise)));
afterAll(() => pool.close());

async function withJudge(seed, use) {
  const judge = createJudge({ ...settings, seed });
  return use(judge).finally(judge.close);
}

const renamed = (code) =>
  transformSync(code, { loader: "ts", format: "esm", minifyIdentifiers: true }).code;

test.each([
  ["as they are", String, settings.seed],
  ["with every variable renamed", renamed, settings.seed],
  ["under another seed", String, 2024],
])("every mistake that fails a test gets its own diagnosis, %s", async (_, change, seed) => {
  const mistakes = exercises.flatMap((exercise) =>
    mistakeFiles(exercise)
      .filter((file) => readText(file).includes("// Fails: test"))
      .map((file) => ({ exercise, file, own: openingComment(readText(file)) })),
  );
  const attempts = mistakes.map(({ exercise, file }) => ({
    ...attemptOf(exercise, file),
    locate: (name) => (name === exercise.answerFile ? Buffer.from(change(readText(file))) : name),
  }));
  const judged = await withJudge(seed, (judge) => judge.judge(attempts));
  const missed = mistakes
    .map((each, at) => ({ ...each, got: judged[at].verdict.problems[0]?.diagnosis }))
    .filter(({ own, got }) => got !== own);
  expect(mistakes.length).toBeGreaterThan(300);
  expect(missed).toEqual([]);
});

test("every solution passes its tests while it is traced", async () => {
  const means = { ...settings, pool, compile: createCompiler() };
  const failures = solutions.map(async (attempt) => {
    const sources = openSources(root, attempt);
    const subject = subjectOf(attempt, sources);
    const inspection = inspect(subject, sources);
    const rewritten = new Map([
      ...instrumentedAnswer(subject, sources, inspection),
      ...recordingTests(subject, sources),
    ]);
    const order = { isAnswers: answersFiles(subject, inspection), rewritten, trace: {} };
    const { log } = await runAttempt(attempt.tests, sources, order, means);
    const failed = testResults(log).filter(({ passed }) => !passed);
    const isClean = log.titles.length > 0 && failed.length + log.broken.length === 0;
    return isClean ? [] : [[subject.id, failed[0]?.title, log.broken, log.interruption]];
  });
  expect((await Promise.all(failures)).flat()).toEqual([]);
});

test("every solution can be traced without a call", async () => {
  const traces = await withJudge(settings.seed, (judge) =>
    Promise.all(
      solutions.map((attempt) => judge.trace(attempt, { examples: examplesOf(attempt.exercise) })),
    ),
  );
  const poor = traces
    .map(({ steps, ...rest }, at) => ({ id: exercises[at].id, steps: steps.length, ...rest }))
    .filter(({ steps, call, problem, stopped }) => steps === 0 || !call || problem || stopped);
  expect(poor).toEqual([]);
});
