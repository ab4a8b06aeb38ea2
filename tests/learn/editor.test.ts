import path from "node:path";
import spawn from "cross-spawn";
import { expect, onTestFinished, test, vi } from "vitest";
import { foldlings, REPO, start } from "../support/cli.ts";
import { DOUBLE, makeCourse, ODD, odd, RIGHT, read, WRONG_ODD, write } from "../support/fixture.ts";

const ANSWER = `${ODD}/exercise.ts`;
const { tasks } = JSON.parse(read(REPO, ".vscode/tasks.json"));
const { pattern, background } = tasks[0].problemMatcher;

/** Reads output as VS Code does with the task's problem matcher. */
function problemsIn(text) {
  return text.split("\n").flatMap((line) => {
    const match = new RegExp(pattern.regexp).exec(line);
    const fields = Object.entries(pattern).filter(([name]) => name !== "regexp");
    return match ? [Object.fromEntries(fields.map(([name, group]) => [name, match[group]]))] : [];
  });
}

test("VS Code's task shows each problem in the answer, and clears it at the next save", async () => {
  const root = makeCourse({ [ANSWER]: `// Mine\n\n${WRONG_ODD}` }, "my côurse");
  const { child, seen, done } = start(root, tasks[0].args.slice(1));
  onTestFinished(() => child.kill() && done);
  async function afterSaving(files) {
    seen.stdout = "";
    write(root, files);
    await vi.waitFor(
      () => expect(seen.stdout).toMatch(RegExp(background.endsPattern, "m")),
      30_000,
    );
    expect(seen.stdout).toMatch(RegExp(background.beginsPattern, "m"));
    return problemsIn(seen.stdout);
  }

  const failing = await afterSaving({});
  expect(failing[0]).toEqual({
    file: ANSWER,
    line: "3",
    column: "1",
    message: expect.stringMatching(/keeps negative ones.*expected \[-3\]/),
  });
  expect(new Set(failing.map(({ file }) => file))).toEqual(new Set([ANSWER]));

  const mistyped = { [`${DOUBLE}/exercise.ts`]: `${RIGHT.double}const n: string = 1;` };
  const typeError = { file: `${DOUBLE}/exercise.ts`, line: "4", column: "7" };
  expect(await afterSaving(mistyped)).toMatchObject([...failing, typeError]);
  expect(await afterSaving({ [ANSWER]: RIGHT.odd })).toMatchObject([typeError]);
  expect(await afterSaving({ [`${DOUBLE}/exercise.ts`]: RIGHT.double })).toEqual([]);
});

test("--lines keeps a problem to one line, with its path from where the command was typed", async () => {
  const root = makeCourse({ [ANSWER]: odd('throw new Error("one\\nother.ts:1:1: two");') });
  const { code, stdout } = await foldlings(path.join(root, ODD), "check", "--lines");
  expect(code).toBe(1);
  const places = problemsIn(stdout).map(({ file, line }) => `${file}:${line}`);
  expect(new Set(places)).toEqual(new Set(["exercise.ts:2"]));
});

test("the editor checks an answer with the checker's options, and no test at all", () => {
  const tsc = path.join(REPO, "node_modules", "typescript", "bin", "tsc");
  const [editor, checker, quiet] = [
    "tsconfig.json",
    "scripts/tsconfig.answers.json",
    "scripts/tsconfig.quiet.json",
  ].map((name) => {
    const shown = spawn.sync(process.execPath, [tsc, "-p", name, "--showConfig"], { cwd: REPO });
    return JSON.parse(shown.stdout);
  });
  const { rootDirs, ...options } = editor.compilerOptions;
  expect(options).toEqual(checker.compilerOptions);
  const first = (name) => expect.stringContaining(`01-first-arrow/${name}`);
  expect(editor.files).toContainEqual(first("exercise.ts"));
  expect(editor.files).not.toContainEqual(first("exercise.test.ts"));
  expect(quiet.files).toContainEqual(first("exercise.test.ts"));
  expect(quiet.compilerOptions.noCheck).toBe(true);
});
