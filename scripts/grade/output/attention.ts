import { listed } from "../../system/lists.ts";
import type { Gradebook, StudentGrade } from "../gradebook.ts";

/** What the instructor should read before trusting the marks. */
export interface Attention {
  readonly ofClass: readonly string[];
  /** The refused come first. */
  readonly students: readonly (readonly [StudentGrade, notes: readonly string[]])[];
}

/** A gradebook from before there were notes has only the reason for a refusal. */
function notesOf({ refused, notes = [] }: StudentGrade): readonly string[] {
  return refused && notes.length === 0 ? [`Refused. ${refused}`] : notes;
}

function emptyChapters({ exercises, students, shard }: Gradebook): readonly string[] {
  const isWorked = (index: number): boolean =>
    students.some(({ exercises: marks }) => {
      const { status, problems = [] } = marks[index] ?? {};
      return status === "passed" || problems.some(({ kind }) => kind !== "file");
    });
  const worked = exercises.filter((_, index) => isWorked(index)).map(({ chapter }) => chapter);
  const empty = [...new Set(exercises.map(({ chapter }) => chapter))].filter(
    (chapter) => !worked.includes(chapter),
  );
  if (empty.length === 0 || shard || students.every(({ refused }) => refused)) return [];
  return [
    `Nobody handed in work for these chapters, which count as 0: ${listed(empty)}. If they were not set, name the others with --chapters.`,
  ];
}

export function attentionOf(book: Gradebook): Attention {
  const all = book.students.map((grade) => [grade, notesOf(grade)] as const);
  const graded = all.filter(([{ refused }]) => !refused);
  // Said once, so that it does not bury the students who differ.
  const shared = (graded.length > 2 ? (graded[0]?.[1] ?? []) : []).filter((note) =>
    graded.every(([, notes]) => notes.includes(note)),
  );
  return {
    ofClass: [
      ...(book.notes ?? []),
      ...emptyChapters(book),
      ...shared.map((note) => `For everyone: ${note}`),
    ],
    students: [...all.filter(([{ refused }]) => refused), ...graded]
      .map(([grade, notes]) => [grade, notes.filter((note) => !shared.includes(note))] as const)
      .filter(([, notes]) => notes.length > 0),
  };
}
