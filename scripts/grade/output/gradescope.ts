import path from "node:path";
import { placeText } from "../../report/verdict-text.ts";
import { writeFile } from "../../system/files.ts";
import { jsonText } from "../../system/json.ts";
import { type Problem, problemText, remarksOn } from "../../verdict/verdict.ts";
import type { Gradebook, Mark } from "../gradebook.ts";
import { forStudents } from "./for-students.ts";

/** Gradescope would otherwise read the top-level output as HTML. */
const AS_TEXT = {
  output_format: "text",
  test_output_format: "text",
  test_name_format: "text",
} as const;

function markText({ status, problems }: Mark): string {
  if (status !== "failed") return status === "passed" ? "Passed." : "Not started.";
  const lines = (problem: Problem): readonly string[] => [
    placeText(problem),
    problemText({ ...problem, advice: remarksOn(problem).join("\n") }),
  ];
  return problems.map((problem) => lines(problem).join("\n")).join("\n\n");
}

/** Gradescope's results.json for a submission that got no marks at all. */
export function ungradedResults(reason: string): string {
  return jsonText({ score: 0, output: reason, ...AS_TEXT, tests: [] });
}

function resultsOf({ exercises, seed, students: [grade] }: Gradebook): string {
  if (!grade) return ungradedResults("There is no submission in this shard.");
  return jsonText({
    score: grade.score,
    output:
      grade.refused ??
      [`${grade.score} of ${grade.max} points.`, ...(grade.notes ?? [])].join("\n"),
    ...AS_TEXT,
    extra_data: { seed },
    tests: grade.exercises.map((mark, index) => ({
      name: mark.id,
      number: exercises[index]?.number,
      score: mark.score,
      max_score: exercises[index]?.points,
      output: markText(mark),
      visibility: "visible",
    })),
  });
}

/** `outcome` is the gradebook of one student, or why there is none. */
export function writeResults(out: string, outcome: Gradebook | string): void {
  writeFile(
    path.join(out, "results.json"),
    typeof outcome === "string" ? ungradedResults(outcome) : resultsOf(forStudents(outcome)),
  );
}
