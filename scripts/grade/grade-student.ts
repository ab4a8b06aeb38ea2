import path from "node:path";
import type { OwnFiles } from "../check/sandbox/attempts.ts";
import { judgeInSandbox, type Sandbox } from "../check/sandbox/judge.ts";
import { listed } from "../system/lists.ts";
import { relativePath } from "../system/paths.ts";
import { type Problem, problemText, type TestResult } from "../verdict/verdict.ts";
import { type Mark, NOT_HANDED_IN } from "./gradebook.ts";
import type { Item } from "./scheme.ts";
import { joined, markOf } from "./score.ts";
import type { Work } from "./work/find-work.ts";
import type { Code } from "./work/lookup.ts";

export interface Marking {
  readonly sandbox: Sandbox;
  readonly items: readonly Item[];
  /** Each starter's results, by id, when partial credit is given. */
  readonly starters?: Readonly<Record<string, readonly TestResult[]>>;
}

export function unjudged(root: string, { exercise, listing }: Item, reason?: string): Mark {
  const problems: readonly Problem[] = reason
    ? [{ kind: "file", message: reason, file: relativePath(root, exercise.answerFile) }]
    : [];
  const status = reason ? "failed" : "todo";
  return markOf({ id: exercise.id, status, tests: [], problems }, listing.points);
}

/** The answer stands in for exercise.ts, and whatever lies around it for what lies around that. */
function ownFiles({ exercise }: Item, answer: string, code: Code, { lookup }: Work): OwnFiles {
  return (file) => {
    const beside = path.posix.join(path.posix.dirname(answer), relativePath(exercise.folder, file));
    return code.get((file === exercise.answerFile ? answer : lookup.find(beside)) ?? "");
  };
}

/** A timeout or a crash may have been the machine's fault, so it is never kept for the next run. */
export function isSettled({ problems }: Mark): boolean {
  return problems.every(({ kind }) => kind !== "timeout" && kind !== "crash");
}

/** A mark for each item. Those in `kept` are not judged again. */
export async function markWork(
  code: Code,
  work: Work,
  kept: readonly Mark[],
  { sandbox, items, starters }: Marking,
): Promise<readonly Mark[]> {
  const marks = new Map(kept.map((mark) => [mark.id, mark]));
  const attempts = items.flatMap((item) => {
    const answer = work.choices.get(item.id)?.chosen;
    if (marks.has(item.id) || !answer?.isWorked) return [];
    return [item.attemptsOf(ownFiles(item, answer.path, code, work))];
  });
  const verdicts = (await judgeInSandbox(attempts, sandbox)).map(joined);
  return items.map((item) => {
    const verdict = verdicts.find(({ id }) => id === item.id);
    if (verdict) return markOf(verdict, item.listing.points, starters?.[item.id]);
    return (
      marks.get(item.id) ??
      unjudged(sandbox.root, item, work.choices.has(item.id) ? undefined : NOT_HANDED_IN)
    );
  });
}

/** The failures that may be no fault of the code itself. */
export function markNotes(marks: readonly Mark[]): readonly string[] {
  const noteOf = (start: string, sign: RegExp): readonly string[] => {
    const hit = marks.filter(({ problems }) =>
      problems.some((each) => sign.test(problemText(each))),
    );
    return hit.length === 0 ? [] : [`${start}: ${listed(hit.map(({ id }) => id))}.`];
  };
  return [
    ...noteOf("Ran out of time twice", /^(Stopped after|Checking the types did not)/),
    ...noteOf(
      "Needs something that the sandbox refuses",
      /Grading runs in a sandbox|in the grading sandbox/,
    ),
    ...noteOf("Imports a file that was not handed in", /Cannot find module '\./),
    ...noteOf(
      "A file could not be read",
      /^This file (is over|is in|holds zero|is damaged|is not in)/,
    ),
  ];
}
