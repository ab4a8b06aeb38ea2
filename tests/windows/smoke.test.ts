import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { copyCheckout, run } from "../support/checkout.ts";
import { student, zip } from "../support/class.ts";
import {
  COURSE,
  DOUBLE,
  LATER,
  ODD,
  odd,
  RIGHT,
  read,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { openWindows } from "./machine.ts";

const { home, node } = openWindows();
const root = path.join(home, "Renée Ødegård", "my course");
const ANSWER = `${ODD}/exercise.ts`;

const withCrlf = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/\r?\n/g, "\r\n")]),
  );
const launch = (...args) => node(root, path.join("scripts", "launch.cjs"), ...args);
const foldlings = (...args) => launch(...args).done;
const says = (code, pattern) => ({ code, text: expect.stringMatching(pattern) });
const PATIENT = ["--timeout", "60"];

beforeAll(async () => {
  const sources = copyCheckout(root).filter((name) => name.startsWith("scripts/"));
  write(root, { appendices: null, chapters: null, exercises: null, solutions: null });
  write(root, withCrlf(Object.fromEntries(sources.map((name) => [name, read(root, name)]))));
  write(root, withCrlf(COURSE));
  const cpu = process.platform === "win32" ? process.arch : "x64";
  run(root, "npm", "ci", "--os=win32", `--cpu=${cpu}`, "--omit=dev", "--ignore-scripts");
  expect(await node(root, "-p", "process.platform").done).toEqual(says(0, /^win32/));
  expect(await foldlings("check", ...PATIENT)).toEqual(says(0, /0 of 3 done/));
}, 600_000);

test("check judges answers, and reuses a process", async () => {
  const showPid = "console.log(process.pid);\n";
  write(root, {
    [ANSWER]: showPid + WRONG_ODD,
    [`${DOUBLE}/exercise.ts`]: `${showPid}${RIGHT.double}const n: string = 1;`,
    [`${LATER}/exercise.ts`]: showPid + RIGHT.later,
  });
  const twoCores = 'require("node:os").availableParallelism = () => 2; require("./dist/cli.cjs");';
  write(root, { "two-cores.cjs": twoCores });
  const { text } = await node(root, "two-cores.cjs", "check", "--json", ...PATIENT).done;
  const { exercises } = JSON.parse(text);
  expect(exercises.map(({ problems }) => problems[0]?.kind)).toEqual(["test", "type", undefined]);
  expect(exercises[1].problems[0]).toMatchObject({ file: `${DOUBLE}/exercise.ts`, line: 5 });
  expect(new Set(exercises.map(({ output }) => output)).size).toBeLessThan(3);
});

test("an endless loop is stopped, and reset keeps it in a backup", async () => {
  write(root, { [ANSWER]: odd("while (true) {}") });
  expect(await foldlings("check", "odd")).toEqual(says(1, /Stopped after 5 s/));
  expect(await foldlings("reset", "odd", "--yes")).toEqual(says(0, /Reset odd/));
  expect(read(root, ANSWER)).toContain("todo()");
  await foldlings("reset", "--undo");
  expect(read(root, ANSWER)).toContain("while");
});

test("watch judges a save", async () => {
  write(root, { [ANSWER]: WRONG_ODD });
  const { child, output, done } = launch("watch", "odd", ...PATIENT);
  await vi.waitFor(() => expect(output()).toContain("odd failed"), 100_000);
  write(root, withCrlf({ [ANSWER]: RIGHT.odd }));
  await vi.waitFor(() => expect(output()).toContain("odd passed"), 100_000);
  child.kill();
  await done;
});

test("grade reads a zip", async () => {
  const wrong = { [ANSWER]: WRONG_ODD };
  write(root, { "class.zip": zip(withCrlf({ ...student("Zoë"), ...student("Bo", wrong) })) });
  const graded = await foldlings("grade", "class.zip", "--out", "..\\märks", ...PATIENT);
  expect(graded).toEqual(says(0, /Graded 2 students/));
  const { students } = JSON.parse(read(root, "../märks/grades.json"));
  expect(students.map(({ student, score }) => `${student} ${score}`)).toEqual(["Bo 3", "Zoë 4"]);
});

test.each([
  [["render"], "site/index.html"],
  [["handout", "..\\wéek 1", "--chapters", "1"], `../wéek 1/${ANSWER}`],
  [["init", "..\\wörk"], `../wörk/${ANSWER}`],
])("%j writes %s", async (args, file) => {
  expect(await foldlings(...args)).toMatchObject({ code: 0 });
  expect(fs.existsSync(path.join(root, file))).toBe(true);
});
