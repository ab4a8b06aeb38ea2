import { plural } from "../../system/text.ts";
import type { Problem } from "../../verdict/verdict.ts";
import type { Gradebook, Mark } from "../gradebook.ts";

function counted(mark: Mark): Mark {
  const { problems, hiddenFailed } = mark;
  if (!hiddenFailed) return mark;
  const count: Problem = {
    kind: "test",
    message: `${plural(hiddenFailed, "hidden test")} failed.`,
    file: "hidden.test.ts",
  };
  return {
    ...mark,
    failedTests: [],
    problems: [...problems.filter(({ hidden }) => !hidden), count],
  };
}

/** The gradebook for whatever a student may see. Of hidden tests it holds only how many failed. */
export function forStudents(book: Gradebook): Gradebook {
  if (book.showHidden) return book;
  const students = book.students.map((grade) => ({
    ...grade,
    exercises: grade.exercises.map(counted),
  }));
  return { ...book, students };
}
