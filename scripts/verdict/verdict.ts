import { type Detail, GUESSES } from "../harness/protocol.ts";

export type Status = "passed" | "failed" | "todo";

export const PROBLEM_KINDS = [
  "file",
  "syntax",
  "timeout",
  "crash",
  "test",
  "rule",
  "type",
] as const;
export type ProblemKind = (typeof PROBLEM_KINDS)[number];

export interface Problem {
  readonly kind: ProblemKind;
  /** One sentence. For a failed test, its title. */
  readonly message: string;
  /** Relative to the course's root. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The test that failed, or that was running. */
  readonly test?: string;
  readonly details?: readonly Detail[];
  readonly advice?: string;
  /** The likely mistake behind it. Only a verdict's first problem has one. */
  readonly diagnosis?: string;
}

export interface TestResult {
  readonly title: string;
  readonly passed: boolean;
}

export interface Printed {
  /** Absent for what was printed while the answer loaded. */
  readonly test?: string;
  readonly text: string;
}

/** How an answer fails. Two spellings of one bug fail the same tests with the same values. */
export interface Signature {
  /** Of the tests with fixed inputs. */
  readonly examples: string;
  /** Of the properties, which depend on the seed. */
  readonly generated: string;
}

export interface Verdict {
  readonly id: string;
  readonly number: string;
  readonly chapter: string;
  readonly status: Status;
  readonly file: string;
  /** A test that was never reached counts as failed. */
  readonly tests: readonly TestResult[];
  /** The most useful comes first. */
  readonly problems: readonly Problem[];
  readonly printed: readonly Printed[];
  readonly outputCut: boolean;
  /** How long each test took, in the order of `tests`. */
  readonly seconds?: readonly number[];
  /** How its tests failed, by which the same mistake is known again. */
  readonly signature?: Signature;
  /** Why a pass might still not earn the mark when it is graded. */
  readonly warnings?: readonly string[];
}

export function countStatuses(
  verdicts: readonly { readonly status: Status }[],
): Readonly<Record<Status, number>> {
  const count = (status: Status): number =>
    verdicts.filter((verdict) => verdict.status === status).length;
  return { passed: count("passed"), failed: count("failed"), todo: count("todo") };
}

export function countTests(tests: readonly TestResult[]): { passed: number; failed: number } {
  const passed = tests.filter((test) => test.passed).length;
  return { passed, failed: tests.length - passed };
}

/** A problem as plain text, for JSON and XML. */
export function problemText({ message, details = [], advice }: Problem): string {
  return [
    message,
    ...details.map(([label, text]) => `${label}: ${text}`),
    ...(advice ? [advice] : []),
  ].join("\n");
}

/** A problem on one line, within a sentence. */
export function problemSummary(problem: Problem | undefined): string {
  if (!problem) return "nothing";
  return `${problem.kind} at ${problem.file}:${problem.line ?? 1}: ${problemText(problem).replaceAll("\n", "; ")}`;
}

/** The one thing to do next: the first failure, or else the first untouched exercise. */
export function nextToDo<T extends { readonly status: Status }>(
  items: readonly T[],
): T | undefined {
  return (
    items.find(({ status }) => status === "failed") ?? items.find(({ status }) => status === "todo")
  );
}

/** The sentences under a problem. A diagnosis takes the place of advice that only guesses at one. */
export function remarksOn({ advice, diagnosis }: Problem): readonly string[] {
  const isGuess = Object.values<string | undefined>(GUESSES).includes(advice);
  return [
    ...(advice && !(diagnosis && isGuess) ? [advice] : []),
    ...(diagnosis ? [`Likely mistake: ${diagnosis}`] : []),
  ];
}
