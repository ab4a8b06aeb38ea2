import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { spawn } from "@lydell/node-pty";
import { type Exercise, solutionFile } from "../scripts/course/course.ts";
import { selectExercise } from "../scripts/course/names.ts";
import { MB } from "../scripts/limits.ts";
import { readText } from "../scripts/system/files.ts";
import { foldlings, freshCourse, vitest } from "./courses.ts";
import { type Command, ENV, type Measurement, quit, sideBySide, treeBytes } from "./measure.ts";
import { against, figure } from "./report.ts";

interface Watcher {
  /** Times one save, from the write of the file to its verdict on the screen. */
  readonly save: () => Promise<Measurement>;
  readonly stop: () => Promise<unknown>;
}

export const EXERCISE: string = "odd-numbers";
const GIVE_UP_MS: number = 60_000;

/** Every save is a new answer that prints its number, so no verdict can be an old one. */
export async function startWatcher(
  { cwd, args }: Command,
  exercise: Exercise,
  verdict: (mark: string) => RegExp,
  answer: string = readText(solutionFile(exercise)),
): Promise<Watcher> {
  let [saves, output] = [0, ""];
  let onOutput = (): void => {};
  const write = (): void =>
    fs.writeFileSync(exercise.answerFile, `console.log("save ${++saves}.");\n${answer}`);
  const shown = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`No verdict came:\n${output}`)), GIVE_UP_MS);
      onOutput = () => {
        if (!verdict(`save ${saves}\\.`).test(output)) return;
        clearTimeout(timer);
        resolve();
      };
    });

  write();
  const terminal = spawn(process.execPath, [...args], { cwd, env: ENV, cols: 80, rows: 24 });
  terminal.onData((data) => {
    output += data;
    onOutput();
  });
  await shown();
  await pause(2000);
  return {
    async save() {
      output = "";
      const start = performance.now();
      write();
      await shown();
      return { ms: performance.now() - start, peakBytes: await treeBytes(terminal.pid) };
    },
    stop: () => quit(terminal),
  };
}

export async function benchWatch(scratch: string): Promise<void> {
  // A course each, so that neither is slowed by the other judging the same save.
  const start = async (
    name: string,
    command: typeof foldlings,
    verdict: (mark: string) => RegExp,
  ): Promise<Watcher> => {
    const course = freshCourse(path.join(scratch, name));
    return startWatcher(
      command(course, "watch", EXERCISE),
      selectExercise(course, EXERCISE),
      verdict,
    );
  };
  const watch = await start("ours", foldlings, (mark) => new RegExp(`Passed.*${mark}`, "s"));
  const rival = await start("theirs", vitest, (mark) => new RegExp(`${mark}.*✓`, "s"));
  const unhurried = (watcher: Watcher) => (): Promise<Measurement> => pause(400).then(watcher.save);
  const { ours, theirs } = await sideBySide(31, {
    ours: unhurried(watch),
    theirs: unhurried(rival),
  }).finally(() => Promise.all([watch.stop(), rival.stop()]));
  figure("watch, from save to verdict", ours);
  figure("vitest --watch", theirs);
  against("times faster", theirs.ms / ours.ms, { atLeast: 8 });

  const long = await start("long", foldlings, (mark) => new RegExp(`Passed.*${mark}`, "s"));
  const memory: number[] = [];
  while (memory.length < 500) memory.push((await pause(20).then(long.save)).peakBytes / MB);
  await long.stop();
  const [early = 0, late = 0] = [memory[49], memory[499]];
  console.log(
    `  memory after 50 and 500 saves: ${Math.round(early)} MB and ${Math.round(late)} MB, and ${Math.round(Math.max(...memory))} MB at most`,
  );
  against("times the memory", late / early, { atMost: 1.2 });
}
