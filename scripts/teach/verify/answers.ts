import { type Attempt, attemptOf, withHiddenTests } from "../../check/attempt.ts";
import { type Exercise, solutionFile, starterFile } from "../../course/course.ts";
import { mistakeFiles } from "../../course/diagnoses.ts";
import { FileError } from "../../system/errors.ts";
import { readText } from "../../system/files.ts";
import { PROBLEM_KINDS, problemSummary, problemText, type Verdict } from "../../verdict/verdict.ts";
import { defectsOf, unless } from "./defects.ts";

/** An answer that the course supplies, and what its verdict must be. */
export interface Trial {
  readonly attempt: Attempt;
  readonly defects: (verdict: Verdict) => readonly FileError[];
}

interface Claim {
  readonly kind: string;
  readonly text: string;
  readonly line: number;
}

const CLAIM: RegExp = /^\/\/\s*Fails:\s*(\S*)\s*(.*)$/;

export function parseClaims(source: string, file: string): readonly Claim[] {
  const lines = source
    .trimEnd()
    .split("\n")
    .map((line) => line.trim());
  const claims = lines.flatMap((line, index) => {
    const [, kind, text = ""] = CLAIM.exec(line) ?? [];
    return kind === undefined ? [] : [{ kind, text, line: index + 1 }];
  });
  const first = lines.find(Boolean) ?? "";
  if (!/^\/[/*]/.test(first) || CLAIM.test(first)) {
    throw new FileError(
      file,
      "A mistake begins with a comment that says why it is wrong. Add one.",
      1,
    );
  }
  if (claims.length === 0)
    throw new FileError(
      file,
      'Say how this is rejected, with a line such as "// Fails: test TITLE".',
      1,
    );
  const unknown = claims.find(({ kind }) => !PROBLEM_KINDS.some((known) => known === kind));
  if (unknown)
    throw new FileError(
      file,
      'After "Fails:" write test, type, rule, timeout or crash.',
      unknown.line,
    );
  return claims;
}

function mistakeDefects(file: string, { problems }: Verdict): readonly FileError[] {
  const claims = parseClaims(readText(file), file);
  if (problems.length === 0)
    return [new FileError(file, "This mistake passes. Add a test that rejects it.", 1)];
  const stray = problems.find(
    ({ kind }) =>
      ["syntax", "file"].includes(kind) ||
      (["type", "timeout", "crash"].includes(kind) && !claims.some((claim) => claim.kind === kind)),
  );
  if (stray)
    return [
      new FileError(
        file,
        `This mistake has a stray fault. Mend it, or state it: ${problemSummary(stray)}`,
        stray.line,
      ),
    ];
  return claims.flatMap(({ kind, text, line }) =>
    unless(
      problems.some((problem) => problem.kind === kind && problemText(problem).includes(text)),
      file,
      `This mistake is not rejected for its stated reason, but by ${problemSummary(problems[0])}`,
      line,
    ),
  );
}

function starterDefects(file: string, { problems }: Verdict): readonly FileError[] {
  const broken = problems.find(({ kind }) => ["syntax", "file", "timeout"].includes(kind));
  return [
    ...unless(
      problems.length > 0,
      file,
      "This starter already passes. Leave the learner something to do.",
      1,
    ),
    ...unless(
      !broken,
      file,
      `A starter must load and end by itself, but this has a problem of kind ${problemSummary(broken)}`,
      broken?.line,
    ),
  ];
}

export function trialsOf(exercise: Exercise): readonly Trial[] {
  const [starter, solution] = [starterFile(exercise), solutionFile(exercise)];
  return [
    {
      attempt: attemptOf(exercise, starter),
      defects: (verdict) => starterDefects(starter, verdict),
    },
    {
      attempt: withHiddenTests(attemptOf(exercise, solution)),
      defects: ({ problems: [first] }) =>
        unless(
          !first,
          solution,
          `This solution does not pass: ${problemSummary(first)}`,
          first?.line,
        ),
    },
    ...mistakeFiles(exercise).map(
      (file): Trial => ({
        attempt: attemptOf(exercise, file),
        defects: (verdict) => defectsOf(() => mistakeDefects(file, verdict)),
      }),
    ),
  ];
}
