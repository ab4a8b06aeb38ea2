import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchSaves } from "../../scripts/learn/watch/saves.ts";
import { start } from "../support/cli.ts";
import {
  LATER,
  makeCourse,
  ODD,
  RIGHT,
  read,
  tempFolder,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { openTerminal } from "../support/terminal.ts";

const ANSWER = `${ODD}/exercise.ts`;

test("at 80×11 the task, a hint, a failure and every key can be seen, with Caps Lock or without", async () => {
  const root = makeCourse();
  const terminal = openTerminal(root, ["watch"]);
  await terminal.sees(/Not started/);
  terminal.resize(80, 11);
  await terminal.sees(/Keep the odd numbers[\s\S]*Not started[\s\S]*\? keys/);
  await terminal.press("H", /Odd clue 1/);
  await terminal.press("р", /"р" is not a key here\. Switch your keyboard/);
  write(root, { [ANSWER]: WRONG_ODD });
  await terminal.sees(/keeps negative ones[\s\S]*expected +\[-3\]/);
  await terminal.press("?", /x reset/);
  terminal.child.write("QQ");
  expect(await terminal.exited).toBe(0);
});

// Windows has no way to stop a process and go on.
test.runIf(process.platform !== "win32")("time spent stopped by Ctrl+Z is no timeout", async () => {
  const waiting = `import fs from "node:fs";\nfs.writeFileSync("started", "yes");
    while (!fs.existsSync("go")) {}\n${RIGHT.later}`;
  const root = makeCourse({ [`${LATER}/exercise.ts`]: waiting });
  const { child, done } = start(root, ["check", "later"]);
  onTestFinished(() => child.kill("SIGKILL"));
  await vi.waitFor(() => read(root, "started"), { timeout: 30_000, interval: 5 });
  child.kill("SIGSTOP");
  await new Promise((resolve) => setTimeout(resolve, 5500));
  child.kill("SIGCONT");
  write(root, { go: "" });
  expect((await done).code).toBe(0);
});

test("a folder is watched by its real path, since a short one can abort Node on Windows", () => {
  const real = write(tempFolder(), { "exercise.ts": "" });
  const alias = path.join(tempFolder(), "SHORT~1");
  fs.symlinkSync(real, alias, "junction");
  const watch = vi.spyOn(fs, "watch");
  const saves = watchSaves(false, () => {});
  saves.follow([path.join(alias, "exercise.ts")]);
  saves.close();
  expect(watch.mock.calls.map(([folder]) => folder)).toEqual([fs.realpathSync.native(real)]);
  watch.mockRestore();
});
