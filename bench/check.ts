import path from "node:path";
import { writeFile } from "../scripts/system/files.ts";
import { toolPath } from "../scripts/system/tool.ts";
import { foldlings, freshCourse, solvedCourse, tenfoldCourse, vitest } from "./courses.ts";
import { measure, sideBySide } from "./measure.ts";
import { against, figure, underOneGigabyte } from "./report.ts";

const UNCACHED: readonly string[] = ["check", "--solutions", "--no-cache"];

export async function benchCheck(scratch: string): Promise<void> {
  const course = solvedCourse(scratch);
  const tsc = {
    cwd: course.root,
    args: [toolPath("node_modules", "typescript", "bin", "tsc"), "-p", "bench.json"],
  };
  writeFile(
    path.join(course.root, "bench.json"),
    JSON.stringify({ extends: "./tsconfig.json", include: ["exercises"], exclude: [] }),
  );
  const { ours, defaults, tuned } = await sideBySide(3, {
    ours: () => measure(foldlings(course, ...UNCACHED)),
    defaults: () => measure(vitest(course, "run")),
    tuned: () => measure(vitest(course, "run", "--pool=threads", "--no-isolate"), tsc),
  });
  figure(`check, ${course.exercises.length} solutions, uncached`, ours);
  figure("vitest run", defaults);
  figure("vitest run --pool=threads --no-isolate, then tsc", tuned);
  against("times faster than vitest's defaults", defaults.ms / ours.ms, { atLeast: 15 });
  against("times faster than tuned vitest and tsc", tuned.ms / ours.ms, { atLeast: 1.5 });
}

export async function benchUnchanged(scratch: string): Promise<void> {
  const [fresh, solved] = [
    freshCourse(path.join(scratch, "fresh")),
    solvedCourse(path.join(scratch, "solved")),
  ];
  await measure(foldlings(fresh, "check"), foldlings(solved, "check"));
  const { untouched, finished, node } = await sideBySide(21, {
    untouched: () => measure(foldlings(fresh, "check")),
    finished: () => measure(foldlings(solved, "check")),
    node: () => measure({ cwd: scratch, args: ["-e", "0"] }),
  });
  figure("check, nothing changed, no exercise started", untouched);
  figure("check, nothing changed, every exercise solved", finished);
  figure("node -e 0", node);
  against("times as long as node, at worst", Math.max(untouched.ms, finished.ms) / node.ms, {
    atMost: 3,
  });
}

export async function benchScale(scratch: string): Promise<void> {
  const [small, large] = [
    solvedCourse(path.join(scratch, "small")),
    tenfoldCourse(path.join(scratch, "large")),
  ];
  const { check, checkTenfold, render, renderTenfold } = await sideBySide(3, {
    check: () => measure(foldlings(small, ...UNCACHED)),
    checkTenfold: () => measure(foldlings(large, ...UNCACHED)),
    render: () => measure(foldlings(small, "render")),
    renderTenfold: () => measure(foldlings(large, "render")),
  });
  figure(`check, ${small.exercises.length} solutions`, check);
  figure(`check, ${large.exercises.length} solutions`, checkTenfold);
  against("times as long", checkTenfold.ms / check.ms, { atMost: 11 });
  underOneGigabyte(checkTenfold);
  figure(`render, ${small.chapters.length} lessons`, render);
  figure(`render, ${large.chapters.length} lessons`, renderTenfold);
  against("times as long", renderTenfold.ms / render.ms, { atMost: 11 });
  against("times the memory", renderTenfold.peakBytes / render.peakBytes, { atMost: 12 });
  underOneGigabyte(renderTenfold);
}
