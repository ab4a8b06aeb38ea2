import path from "node:path";
import { type Exercise, hiddenTestFile, solutionFile } from "../../course/course.ts";
import { testSupport } from "../../course/imported-files.ts";
import { FileError, UserError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import { problemSummary } from "../../verdict/verdict.ts";
import { handedIn } from "./attempts.ts";
import { judgeInSandbox, type Sandbox } from "./judge.ts";

const ANSWER: RegExp = /^exercises\/[^/]+\/[^/]+\/exercise\.ts$/;

function borrowedAnswers(root: string, exercise: Exercise): readonly FileError[] {
  return [exercise.testFile, hiddenTestFile(exercise)].flatMap((test) =>
    testSupport(root, exercise, test)
      .map((file) => relativePath(root, file))
      .filter((name) => ANSWER.test(name))
      .map(
        (name) =>
          new FileError(
            test,
            `This imports ${name}, which a student writes. Put a copy of what it needs in fixtures/.`,
          ),
      ),
  );
}

/** Tries the solutions just as students will be tried. A fault here would cost everyone the mark. */
export async function rehearse(
  exercises: readonly Exercise[],
  sandbox: Sandbox,
): Promise<readonly FileError[]> {
  const { root } = sandbox;
  const solved = exercises.filter((exercise) => isFile(solutionFile(exercise)));
  const verdicts = await judgeInSandbox(
    solved.map((exercise) => handedIn(root, exercise, solutionFile(exercise))),
    sandbox,
  );
  const failures = solved.flatMap((exercise, index) => {
    const { visible, hidden } = verdicts[index] ?? {};
    const problem = visible?.problems[0] ?? hidden?.problems[0];
    if (!problem) return [];
    const test = visible?.problems[0] ? exercise.testFile : hiddenTestFile(exercise);
    const reason = `The solution of ${exercise.id} fails ${path.basename(test)} in the grading sandbox, so every student would: ${problemSummary(problem)}`;
    return [new FileError(test, reason)];
  });
  return [...exercises.flatMap((exercise) => borrowedAnswers(root, exercise)), ...failures];
}

export async function requireRehearsal(
  exercises: readonly Exercise[],
  sandbox: Sandbox,
): Promise<void> {
  const faults = await rehearse(exercises, sandbox);
  if (faults.length === 0) return;
  const lines = faults.map(({ file, reason }) => `${relativePath(sandbox.root, file)}: ${reason}`);
  const remedy = "Nobody was graded. Mend the course until it passes: npm run verify";
  throw new UserError([...lines, remedy].join("\n"));
}
