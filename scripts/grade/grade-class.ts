import path from "node:path";
import pLimit from "p-limit";
import * as v from "valibot";
import { createJudge, type Judge } from "../check/node-judge.ts";
import { MAX_PROCESSES } from "../check/run/pool.ts";
import { handedIn } from "../check/sandbox/attempts.ts";
import { judgeInSandbox, type Sandbox } from "../check/sandbox/judge.ts";
import { requireRehearsal } from "../check/sandbox/rehearsal.ts";
import { solutionFile, starterFile } from "../course/course.ts";
import { isFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { buildStamp } from "../system/tool.ts";
import { collectSooner } from "../system/tuning.ts";
import { reasonOf, unpack } from "./archives/unpack.ts";
import { type Checkpoint, checkpoint, progressFolder } from "./checkpoints.ts";
import { isSettled, type Marking, markNotes, markWork, unjudged } from "./grade-student.ts";
import { type Gradebook, MARK, type Mark, type StudentGrade, total } from "./gradebook.ts";
import { writeAnswers, writeStarters } from "./output/answers.ts";
import type { Class } from "./people/find-people.ts";
import type { Person } from "./people/person.ts";
import type { Scheme } from "./scheme.ts";
import { joined } from "./score.ts";
import { workFinder } from "./work/find-work.ts";
import { refusalOf, workNotes } from "./work/notes.ts";

export interface GradeRun
  extends Class,
    Pick<Gradebook, "seed" | "partial" | "timeout" | "shard" | "showHidden"> {
  readonly scheme: Scheme;
  readonly out: string;
  /** Whether results of an earlier run into `out` may be kept. */
  readonly cache: boolean;
  readonly onProgress: (done: number, total: number) => void;
}

const STARTERS = v.record(
  v.string(),
  v.pipe(v.array(v.object({ title: v.string(), passed: v.boolean() })), v.readonly()),
);

function checkpointOf<Value>(
  { scheme, seed, partial, timeout, out, cache }: GradeRun,
  name: string,
  inputs: unknown,
  schema: v.GenericSchema<Value>,
): Checkpoint<Value> {
  const settings = [
    scheme.hash,
    scheme.diagnoses,
    scheme.items.map(({ listing }) => listing),
    seed,
    partial,
    timeout,
  ];
  const file = path.join(progressFolder(out), name);
  const found = checkpoint(file, [settings, buildStamp(), inputs], schema);
  return cache ? found : { save: found.save };
}

/** Proves that the solutions earn full marks, and learns what the starters would. */
async function prepare(run: GradeRun, sandbox: Sandbox): Promise<Marking["starters"]> {
  const { root, items, secret } = run.scheme;
  const exercises = items.map(({ exercise }) => exercise);
  const { saved, save } = checkpointOf(run, ".course.json", secret, STARTERS);
  if (saved) return saved;
  await requireRehearsal(exercises, sandbox);
  const verdicts = await judgeInSandbox(
    run.partial ? exercises.map((each) => handedIn(root, each, starterFile(each))) : [],
    sandbox,
  );
  const starters = Object.fromEntries(verdicts.map(joined).map(({ id, tests }) => [id, tests]));
  save(starters);
  return starters;
}

function gradeOf(
  { uploads, notes, ...identity }: Person,
  { items }: Scheme,
  marks: readonly Mark[],
  more: readonly string[],
): StudentGrade {
  return {
    ...identity,
    score: total(marks.map(({ score }) => score)),
    max: total(items.map(({ listing }) => listing.points)),
    notes: [...notes, ...more],
    exercises: [...marks],
  };
}

function courseNotes({ items }: Scheme): readonly string[] {
  return items.some(({ exercise }) => isFile(solutionFile(exercise)))
    ? []
    : [
        "This copy of the course has no solutions, so its tests were not tried first, and a student could work out the default seed. Grade from your own copy.",
      ];
}

async function gradeWith(judge: Judge, run: GradeRun): Promise<readonly [StudentGrade[], number]> {
  const { scheme, people, out } = run;
  const { root, items, known } = scheme;
  const findWork = workFinder(known);
  const starters = await prepare(run, { root, judge });
  const limit = pLimit(MAX_PROCESSES);
  let [done, resumed] = [0, 0];

  async function grade(person: Person): Promise<StudentGrade> {
    const refuse = (refused: string): StudentGrade => {
      writeAnswers(out, person.student, []);
      const marks = items.map((item) => unjudged(root, item, refused));
      return { ...gradeOf(person, scheme, marks, [`Refused. ${refused}`]), refused };
    };
    const upload = await unpack(person.uploads).catch(reasonOf);
    if (typeof upload === "string") return refuse(upload);
    const work = findWork(
      upload.code,
      person.uploads.map(([name]) => name),
    );
    const refusal = refusalOf(upload, work);
    if (refusal !== undefined) return refuse(refusal);

    const name = `${Buffer.from(hashOf(person.student)).toString("hex")}.json`;
    const contents = [...upload.code].map(([file, bytes]) => file + hashOf(bytes));
    const { saved, save } = checkpointOf(run, name, contents, v.array(MARK));
    // Someone who is graded alone, as a late student is, may have every core.
    const processes = Math.max(
      1,
      Math.floor(MAX_PROCESSES / (limit.activeCount + limit.pendingCount)),
    );
    const marks = await markWork(upload.code, work, saved?.filter(isSettled) ?? [], {
      sandbox: { root, judge, processes },
      items,
      starters: run.partial ? starters : undefined,
    });
    const answers = items.flatMap(({ id }) => work.choices.get(id)?.chosen ?? []);
    writeAnswers(out, person.student, answers, {
      lookup: work.lookup,
      isUnchanged: saved !== undefined,
    });
    if (saved?.every(isSettled)) resumed++;
    else save([...marks]);
    return gradeOf(person, scheme, marks, [
      ...workNotes(upload, work, items, known),
      ...markNotes(marks),
    ]);
  }

  try {
    writeStarters(out, items);
    const students = await limit.map(people, (person) =>
      grade(person).finally(() => run.onProgress(++done, people.length)),
    );
    return [students, resumed];
  } finally {
    limit.clearQueue();
  }
}

export async function gradeClass(
  run: GradeRun,
): Promise<{ readonly gradebook: Gradebook; readonly resumed: number }> {
  const { scheme, seed, partial, timeout, shard, showHidden } = run;
  collectSooner();
  const judge = createJudge({ root: scheme.root, seed, timeoutSeconds: timeout });
  const [students, resumed] = await gradeWith(judge, run).finally(judge.close);
  const gradebook = {
    ...{ format: 1 as const, course: scheme.hash, seed, partial, timeout, shard, showHidden },
    notes: [...courseNotes(scheme), ...run.notes],
    exercises: scheme.items.map(({ listing }) => listing),
    students,
  };
  return { gradebook, resumed };
}
