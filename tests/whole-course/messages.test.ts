import { expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor, withChecker } from "../../scripts/check/cached-judge.ts";
import { loadCourse } from "../../scripts/course/course.ts";
import { mistakeFiles } from "../../scripts/course/diagnoses.ts";
import { problemText } from "../../scripts/verdict/verdict.ts";
import { pristineCourse } from "../support/pristine.ts";

const root = pristineCourse();
const attempts = loadCourse(root).exercises.flatMap((exercise) =>
  mistakeFiles(exercise).map((file) => attemptOf(exercise, file)),
);
const verdicts = await withChecker(settingsFor(root, 60), (checker) => checker.check(attempts));
const firstOf = (id, mistake) =>
  verdicts.find((each) => each.id === id && each.file.endsWith(`/${mistake}.ts`)).problems[0];

test("the first failure of every mistake points to a line of the answer", () => {
  const astray = verdicts.filter(
    ({ file, problems: [first] }) => first.file !== file || !first.line,
  );
  expect(verdicts.length).toBeGreaterThan(400);
  expect(astray.map(({ file }) => file)).toEqual([]);
});

test("no mistake fails on two values that look the same, without saying how they differ", () => {
  const alike = verdicts.filter(({ problems }) =>
    problems.some(({ details = [] }) => {
      const { expected, received, differs } = Object.fromEntries(details);
      return expected !== undefined && expected === received && !differs;
    }),
  );
  expect(alike.map(({ file }) => file)).toEqual([]);
});

test.each([
  [
    "readonly-playlist",
    "array-still-open",
    /expected: .*readonly \{.*\nreceived: .*the type Playlist/s,
  ],
  ["refund-steps", "unknown-errors", /expected: \{ kind: "no order".*\nreceived: unknown/],
  ["highest-scoring", "never-undefined", /expected: string \| undefined\nreceived: string\n/],
  ["bouncing-fields", "one-direct-call", /calls?: .*countFields\(/],
  ["lru-cache", "first-in-first-out", /lruCache\(compute, 2\)\ncache.get\("a"\) → "A"/],
  ["tee-two-readers", "shares-too-late", /left.next\(\).*\nright.next\(\)/],
  ["ring-buffer", "drops-the-wrong-end", /new Ring\(3\)\nring.pushBack\("a"\)/],
  ["nested-scopes", "assigns-on-top", /cell.assign\("width", 20\)/],
  ["dashboard-at-once", "awaits-one-by-one", /still pending/],
  ["exports-to-tests", "wraps-in-a-promise", /received: Promise|a new promise/],
  ["external-hosts", "parses-first", /call: externalHosts\(\["\/about"/],
  ["invoice-run", "loses-the-last-order", /calls?: .*readOrders\(/],
  ["import-all", "sorts-first", /order/],
  ["compact-change-log", "searches-with-some", /only a few times/],
  ["load-what-you-can", "throws-too-soon", /throws/],
])("%s explains %s", (id, mistake, said) => {
  expect(problemText(firstOf(id, mistake))).toMatch(said);
});
