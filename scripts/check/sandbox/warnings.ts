import { fixturesFolder, manifestFile, mistakesFolder, starterFile } from "../../course/course.ts";
import { diagnosesFile, handoutDiagnosesFile } from "../../course/diagnoses.ts";
import { testSupport } from "../../course/imported-files.ts";
import { isFile, readBytes } from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { listed } from "../../system/lists.ts";
import { isWithin, relativePath } from "../../system/paths.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { Attempt } from "../attempt.ts";
import type { Judgement } from "../node-judge.ts";
import { judgeInSandbox, type Sandbox } from "./judge.ts";

/** Modules that give the same results in the sandbox as outside it. */
const SELF_CONTAINED: RegExp =
  /^(\.|foldlings\/kit$|fast-check$|(node:)?(assert|buffer|events|path|stream|timers|url|util)\b)/;
const IMPORTED: RegExp = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
const OTHER_WAYS_OUT: RegExp = /\bprocess\s*[.[;]|\b(import|fetch)\s*\(/;

function reachesOut(text: string): boolean {
  return (
    OTHER_WAYS_OUT.test(text) ||
    [...text.matchAll(IMPORTED)].some(([, name = ""]) => !SELF_CONTAINED.test(name))
  );
}

/** The files behind a verdict: those that `grade` takes from the instructor, and the learner's own. */
export function byOwner(
  root: string,
  { exercise }: Attempt,
  files: readonly string[],
): { readonly instructors: readonly string[]; readonly own: readonly string[] } {
  const { taskFile, testFile } = exercise;
  const given = [taskFile, testFile, ...testSupport(root, exercise, testFile)];
  const isGiven = (file: string): boolean =>
    given.includes(file) || isWithin(fixturesFolder(exercise), file);
  const consulted = [
    starterFile(exercise),
    diagnosesFile(exercise),
    handoutDiagnosesFile(exercise),
  ];
  const isConsulted = (file: string): boolean =>
    consulted.includes(file) || isWithin(mistakesFolder(exercise), file);
  const own = files.filter((file) => !isGiven(file) && !isConsulted(file));
  return { instructors: files.filter(isGiven), own };
}

/** The hash of each file as it was delivered, if this course is a handout. */
async function handedOut(root: string): Promise<Readonly<Record<string, string>> | undefined> {
  if (!isFile(manifestFile(root))) return undefined;
  const { readManifest } = await import("../../course/manifest.ts");
  try {
    const { kind, files } = readManifest(root);
    return kind === "handout" ? files : undefined;
  } catch {
    // A damaged manifest is for `update` to report. It changes no verdict.
    return undefined;
  }
}

function editWarnings(
  root: string,
  files: readonly string[],
  delivered: Readonly<Record<string, string>>,
): readonly string[] {
  const edited = files.flatMap((file) => {
    const [name, bytes = Buffer.alloc(0)] = [relativePath(root, file), readBytes(file)];
    // Git on Windows may have changed the line ends.
    const hashes = [bytes, bytes.toString().replaceAll("\r\n", "\n")].map(hashOf);
    return delivered[name] === undefined || hashes.includes(delivered[name]) ? [] : [name];
  });
  return edited.length === 0
    ? []
    : [`${listed(edited)} has changed since it was handed out. Grading uses the original.`];
}

function sandboxWarnings({ problems: [first] }: Verdict): readonly string[] {
  if (!first) return [];
  const thrown = first.details?.find(([label]) => label === "threw")?.[1];
  return [
    `This passes here, but would fail when graded: ${(thrown ?? first.message).replace(/\.?$/, ".")} Grading has no installed packages, no environment variables, and no files but your code and fixtures/.`,
  ];
}

/** Says so, where a learner's answer passes but would not earn the mark. */
export async function withGradingWarnings(
  attempts: readonly Attempt[],
  judgements: readonly Judgement[],
  sandbox: Sandbox,
): Promise<readonly Judgement[]> {
  const { root } = sandbox;
  const passes = attempts.flatMap((attempt, index) => {
    const { verdict, inputs } = judgements[index] ?? {};
    if (verdict?.status !== "passed" || attempt.shownAs !== attempt.exercise.answerFile) return [];
    return [{ attempt, ...byOwner(root, attempt, Object.keys(inputs?.files ?? {})) }];
  });
  const doubtful = passes.filter(({ own }) => own.some((file) => reachesOut(`${readBytes(file)}`)));
  const tried = await judgeInSandbox(
    doubtful.map(({ attempt }) => ({ visible: attempt })),
    { ...sandbox, processes: 1 },
  );
  const delivered = passes.length > 0 ? await handedOut(root) : undefined;
  return judgements.map((judgement, index) => {
    const pass = passes.find(({ attempt }) => attempt === attempts[index]);
    const retried = pass && tried[doubtful.indexOf(pass)];
    const warnings = [
      ...(pass && delivered ? editWarnings(root, pass.instructors, delivered) : []),
      ...(retried ? sandboxWarnings(retried.visible) : []),
    ];
    return warnings.length === 0
      ? judgement
      : { ...judgement, verdict: { ...judgement.verdict, warnings } };
  });
}
