import { KB, OUTPUT_LIMIT } from "../limits.ts";
import { clip, plural } from "../system/text.ts";
import { type Problem, remarksOn, type Verdict } from "../verdict/verdict.ts";
import { type Colors, indent, inert, mark, paragraphs } from "./style.ts";

const LABEL_WIDTH: number = 11;
const PRINTED_LINES: number = 10;
const LINE_LIMIT: number = 400;

export function placeText({
  file,
  line,
  column,
}: Pick<Problem, "file" | "line" | "column">): string {
  return inert([file, line, column].filter((part) => part !== undefined).join(":"));
}

export function headline(verdict: Verdict, colors: Colors): string {
  const place = placeText(verdict.problems[0] ?? verdict);
  return `${mark(verdict.status, colors)} ${colors.bold(`${verdict.number} ${verdict.id}`)}   ${colors.cyan(place)}`;
}

export function problemLines(problem: Problem, colors: Colors): readonly string[] {
  const { message, details = [] } = problem;
  const remarks = remarksOn(problem).flatMap((remark) => inert(remark).split("\n"));
  const tints: Readonly<Record<string, (text: string) => string>> = {
    expected: colors.green,
    received: colors.red,
    test: colors.dim,
  };
  const rows = details.flatMap(([label, text]) =>
    inert(text)
      .split("\n")
      .slice(0, PRINTED_LINES)
      .map(
        (line, index) =>
          colors.dim(inert(index === 0 ? label : "").padEnd(LABEL_WIDTH)) +
          (tints[label] ?? String)(clip(line, LINE_LIMIT)),
      ),
  );
  return [
    ...inert(message).split("\n").map(colors.bold),
    ...indent([...rows, ...remarks.map(colors.yellow)]),
  ];
}

/** What the answer printed while loading and in the test that matters: a property prints it all 100 times. */
export function printedLines(
  verdict: Verdict,
  colors: Colors,
  all: boolean = false,
): readonly string[] {
  const failing = verdict.problems[0]?.test;
  const inTests = verdict.printed.filter(({ test }) => test !== undefined);
  const focus = (inTests.find(({ test }) => test === failing) ?? inTests[0])?.test;
  const chosen = verdict.printed.filter(({ test }) => all || test === undefined || test === focus);
  if (chosen.length === 0) return [];
  const lines = inert(chosen.map(({ text }) => text).join(""))
    .replace(/\n$/, "")
    .split("\n");
  const shown = all ? lines : lines.slice(0, PRINTED_LINES).map((line) => clip(line, LINE_LIMIT));
  const notes = [
    ...(shown.length < lines.length
      ? [`… ${plural(lines.length - shown.length, "more line")}`]
      : []),
    ...(verdict.outputCut ? [`The output was cut at ${OUTPUT_LIMIT / KB} KB.`] : []),
  ];
  const title = all || focus === undefined ? "Printed:" : `Printed in "${inert(focus)}":`;
  return [colors.dim(title), ...indent([...shown, ...notes.map(colors.dim)])];
}

export function warningLines({ warnings = [] }: Verdict, colors: Colors): readonly string[] {
  return warnings.map((warning) => `${colors.yellow("Warning:")} ${inert(warning)}`);
}

/** Such as `1 more test fails`, or undefined when the first problem is the only one. */
export function otherProblems({ problems }: Verdict): string | undefined {
  const rest = problems.slice(1);
  if (rest.length === 0) return undefined;
  if (rest.some(({ kind }) => kind !== "test")) return plural(rest.length, "more problem");
  return `${plural(rest.length, "more test")} ${rest.length === 1 ? "fails" : "fail"}`;
}

/** One problem first: the failure as plain `check` shows it. */
export function failureLines(
  verdict: Verdict,
  colors: Colors,
  hintCommand: string,
): readonly string[] {
  const others = otherProblems(verdict);
  return paragraphs(
    [headline(verdict, colors)],
    indent(verdict.problems.slice(0, 1).flatMap((problem) => problemLines(problem, colors))),
    indent(printedLines(verdict, colors)),
    indent([`${others ? `${others} (-v shows all).  ` : ""}Stuck? ${hintCommand}`]),
  );
}
