import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { isAlive, start } from "../support/cli.ts";
import {
  DOUBLE,
  LATER,
  makeCourse,
  ODD,
  odd,
  RIGHT,
  read,
  starter,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { openTerminal } from "../support/terminal.ts";

const ANSWER = `${ODD}/exercise.ts`;

test("a whole run: fail, hint, fix, next, skip, reset, undo, quit, resume, finish", async () => {
  const root = makeCourse();
  const first = openTerminal(root, ["watch"]);
  await first.sees(
    /1.1 Odd[\s\S]*Read first: chapters\/01-lists[\s\S]*01-odd\/exercise.ts[\s\S]*Keep the odd numbers[\s\S]*Not started[\s\S]*0 of 3 done[\s\S]*q quit/,
  );

  write(root, { [ANSWER]: `console.log("my own output");\n${WRONG_ODD}` });
  await first.sees(/Not yet[\s\S]*keeps negative ones[\s\S]*expected +\[-3\][\s\S]*my own output/);
  await first.press("n", /has not passed yet/);
  await first.press("h", /Hint 1 of 2\s+Odd clue 1/);
  await first.press("d", /✓ keeps the odd numbers\s+✗ keeps negative ones/);
  await first.press("q", /Not yet/);

  write(root, { [ANSWER]: `const n: string = 1;\n${RIGHT.odd}` });
  await first.sees(/Type error/);
  write(root, { [ANSWER]: RIGHT.odd });
  await first.sees(/Passed[\s\S]*reference solution[\s\S]*1.2 double[\s\S]*1 of 3 done/);
  await first.press("v", /The reference solution[\s\S]*Your answer/);
  await first.press("n", /1.2 Double[\s\S]*Not started/);
  expect(first.screen()).not.toContain("New chapter");
  await first.press("s", /2.1 Later[\s\S]*Read first: chapters\/02-promises/);

  write(root, { [`${LATER}/exercise.ts`]: RIGHT.later });
  await first.sees(/Passed[\s\S]*first unsolved exercise, 1.2 double/);
  await first.press("x", /Reset later to its starter\?/);
  await first.press("n", /q quit/);
  expect(read(root, `${LATER}/exercise.ts`)).toBe(RIGHT.later);
  await first.press("xy", /Not started[\s\S]*kept in \.foldlings\/backups/);
  await first.press("u", /Passed[\s\S]*undone/);
  first.child.write("q");
  expect([await first.exited, first.isRestored()]).toEqual([0, true]);

  const second = openTerminal(root, ["watch"]);
  await second.sees(/2.1 Later[\s\S]*Passed[\s\S]*2 of 3 done/);
  await second.press("c", /1.2 Double[\s\S]*Checked them all/);
  write(root, { [`${DOUBLE}/exercise.ts`]: RIGHT.double });
  await second.sees(/You have finished the course[\s\S]*3 of 3 done/);
  await second.press("lg\r", /1.1 Odd[\s\S]*Hint 1 of 2/);
});

test("every kind of save is noticed", async () => {
  const root = makeCourse();
  const terminal = openTerminal(root, ["watch", "--timeout", "120"]);
  await terminal.sees(/Not started/);

  for (let save = 0; save < 15; save++) {
    write(root, { [`${ANSWER}.tmp`]: `console.log("save ${save}.");\n${RIGHT.odd}` });
    fs.renameSync(path.join(root, `${ANSWER}.tmp`), path.join(root, ANSWER));
    await terminal.sees(`save ${save}.`);
  }

  // The time limit outlasts the wait for the screen, so only dropping the run can pass this.
  write(root, {
    [ANSWER]: `import fs from "node:fs";\nfs.writeFileSync("pid", String(process.pid));\n${odd("while (true) {}")}`,
  });
  const pid = await vi.waitFor(() => Number(read(root, "pid")) || Promise.reject(), 30_000);
  write(root, { [ANSWER]: `console.log("mended");\n${RIGHT.odd}` });
  await terminal.sees(/Passed[\s\S]*mended/);
  await vi.waitFor(() => expect(isAlive(pid)).toBe(false), 10_000);

  write(root, { [ANSWER]: null });
  await terminal.sees(/This file is missing/);
  write(root, { [ANSWER]: 'export { odd } from "./helper.ts";', [`${ODD}/helper.ts`]: RIGHT.odd });
  await terminal.sees(/Passed/);
  write(root, { [`${ODD}/helper.ts`]: WRONG_ODD });
  await terminal.sees(/keeps negative ones/);

  // This answer mends its new helper while it is being judged.
  const mend = `fs.writeFileSync(new URL("late.ts", import.meta.url), ${JSON.stringify(RIGHT.odd)});`;
  write(root, {
    [`${ODD}/late.ts`]: WRONG_ODD,
    [ANSWER]: `import fs from "node:fs";\nexport { odd } from "./late.ts";\n${mend}`,
  });
  await terminal.sees(/Passed/);

  write(root, { [`${LATER}/exercise.ts`]: RIGHT.later });
  await terminal.sees(/2.1 Later[\s\S]*Passed/);
});

test("with only the last exercise solved, the list filters, searches and jumps, at any size", async () => {
  const root = makeCourse({ [`${LATER}/exercise.ts`]: RIGHT.later });
  const terminal = openTerminal(root, ["watch", "later"], { NO_COLOR: "1" });
  await terminal.sees(/first unsolved exercise, 1.1 odd/);
  expect(terminal.screen()).not.toContain("finished");

  await terminal.press("ld", /Exercises: done\n─+\n› ✓ 2.1 +later +passed +promises\n\n/);
  await terminal.press("p", /Exercises: pending\n─+\n› ○ 1.1.*\n {2}○ 1.2.*\n\n/);
  await terminal.press("/dou", /Search: dou\n─+\n› ○ 1.2.*\n\n/);
  await terminal.press("\r", /1.2 Double/);

  terminal.resize(40, 20);
  await terminal.sees(/^1.2 Double[\s\S]*^─{40}$[\s\S]*q quit$/m);
  terminal.resize(120, 40);
  await terminal.sees(/^─{120}$[\s\S]*Not started[\s\S]*q quit$/m);
  expect(
    terminal
      .raw()
      .split("\u001b[")
      .filter((code) => /^3\dm/.test(code)),
  ).toEqual([]);
  terminal.child.write("\u0003");
  await terminal.exited;
  expect(terminal.isRestored()).toBe(true);
});

test("opens the answer in the editor, and restores the terminal on a signal", async () => {
  const editor = `require("node:fs").writeFileSync(process.argv[2], ${JSON.stringify(RIGHT.odd)});`;
  const root = makeCourse({ "my editor.cjs": editor }, "a $(course) & more");
  const terminal = openTerminal(root, ["watch"], {
    VISUAL: `"${process.execPath}" "my editor.cjs"`,
  });
  await terminal.sees(/Not started/);
  await terminal.press("e", /Passed/);
  // Windows has no signals to send, and Ctrl-C is the nearest thing.
  if (process.platform === "win32") terminal.child.write("\u0003");
  else terminal.child.kill("SIGTERM");
  await terminal.exited;
  expect(terminal.isRestored()).toBe(true);
});

test("where the file system sends no events, --poll and the run-again key work", async () => {
  const root = makeCourse({
    "deaf.cjs": 'require("node:fs").watch = () => ({ on() { return this; }, close() {} });',
  });
  const terminal = openTerminal(root, ["watch", "--poll"], {
    NODE_OPTIONS: "--require ./deaf.cjs",
  });
  await terminal.sees(/Not started/);
  write(root, {
    note: "one",
    [ANSWER]: `import fs from "node:fs";\nconsole.log("note", fs.readFileSync("note", "utf8"));\n${RIGHT.odd}`,
  });
  await terminal.sees(/Passed[\s\S]*note one/);
  write(root, { note: "two" });
  await terminal.press("r", /note two/);
});

test("without a terminal it keeps watching, with one plain line for each verdict", async () => {
  const root = makeCourse();
  const { child, seen } = start(root, ["watch"]);
  onTestFinished(() => child.kill());
  const words = () =>
    seen.stdout
      .trim()
      .split("\n")
      .map((line) => line.split(" ", 2).join(" "));
  const sees = (...lines) => vi.waitFor(() => expect(words()).toEqual(lines), 30_000);
  await sees("odd todo");
  write(root, { [ANSWER]: WRONG_ODD });
  await sees("odd todo", "odd failed");
  write(root, { [ANSWER]: RIGHT.odd });
  await sees("odd todo", "odd failed", "odd passed", "double todo");
  write(root, { [ANSWER]: starter(odd) });
  await sees("odd todo", "odd failed", "odd passed", "double todo", "odd todo");
  expect(seen.stdout).not.toContain("\u001b");
});

test("check shows a progress bar on a terminal, and no escape code under NO_COLOR", async () => {
  const terminal = openTerminal(
    makeCourse({ [ANSWER]: `await new Promise((done) => setTimeout(done, 200));\n${WRONG_ODD}` }),
    ["check"],
    { NO_COLOR: "1" },
  );
  expect(await terminal.exited).toBe(1);
  expect(terminal.raw()).toContain("checked 3 of 3");
  expect(terminal.screen()).not.toContain("checked");
  expect(
    terminal
      .raw()
      .split("\u001b[")
      .filter((code) => /^3\dm/.test(code)),
  ).toEqual([]);
});
