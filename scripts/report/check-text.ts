import { plural } from "../system/text.ts";
import { countStatuses, nextToDo, type Status, type Verdict } from "../verdict/verdict.ts";
import { bar, type Colors, indent, inert, mark, paragraphs } from "./style.ts";
import {
  failureLines,
  headline,
  placeText,
  printedLines,
  problemLines,
  warningLines,
} from "./verdict-text.ts";

export interface CheckView {
  readonly verdicts: readonly Verdict[];
  /** Whether exercises were asked for by name. */
  readonly named: boolean;
  readonly lessonOf: (verdict: Verdict) => string;
  readonly colors: Colors;
}

const MAX_PRINTING_PASSES: number = 3;

export function progressLine(
  verdicts: readonly { readonly status: Status }[],
  colors: Colors,
): string {
  const { passed } = countStatuses(verdicts);
  return `${bar(passed, verdicts.length, colors)}  ${passed} of ${verdicts.length} done`;
}

function chapterLines(verdicts: readonly Verdict[], colors: Colors): readonly string[] {
  const chapters = [...new Set(verdicts.map(({ chapter }) => chapter))];
  const width = Math.max(0, ...chapters.map((id) => id.length));
  const rows = chapters.map((id) => {
    const own = verdicts.filter(({ chapter }) => chapter === id);
    const { passed, failed } = countStatuses(own);
    const number = (own[0]?.number ?? "").replace(/\..*/, "").padStart(2);
    const marks = own
      .map(({ status }) => (status === "todo" ? colors.dim("·") : mark(status, colors)))
      .join("");
    return {
      started: passed + failed > 0,
      text: `${number} ${id.padEnd(width)}  ${passed}/${own.length}  ${marks}`,
    };
  });
  // A long tail of untouched chapters would push the verdict off the screen.
  const shown = rows.findLastIndex(({ started }) => started) + 4;
  const hidden = rows.length - shown;
  if (hidden < 2) return rows.map(({ text }) => text);
  return [
    ...rows.slice(0, shown).map(({ text }) => text),
    colors.dim(`   and ${hidden} more chapters (npm run list)`),
  ];
}

function todoLines(verdict: Verdict, { lessonOf, colors }: CheckView): readonly string[] {
  const task = verdict.file.replace(/[^/]*$/, "README.md");
  return paragraphs(
    [`${mark("todo", colors)} Next: ${colors.bold(`${verdict.number} ${verdict.id}`)}`],
    indent([
      `Lesson   ${colors.cyan(lessonOf(verdict))}`,
      `Task     ${colors.cyan(task)}`,
      `Edit     ${colors.cyan(verdict.file)}`,
    ]),
    indent(verdict.problems.slice(0, 1).flatMap((problem) => problemLines(problem, colors))),
  );
}

export function checkLines(view: CheckView): readonly string[] {
  const { verdicts, named, colors } = view;
  const next = nextToDo(verdicts);
  const few = named && new Set(verdicts.map(({ chapter }) => chapter)).size === 1;
  const overview = few
    ? verdicts
        .filter((verdict) => verdict !== next || verdicts.length > 1)
        .map((verdict) => headline({ ...verdict, problems: [] }, colors))
    : indent(chapterLines(verdicts, colors));
  const printing = verdicts
    .filter(({ status, printed }) => status === "passed" && printed.length > 0)
    .slice(-MAX_PRINTING_PASSES)
    .map((verdict) => [
      ...(verdicts.length > 1 ? [headline(verdict, colors)] : []),
      ...indent(printedLines(verdict, colors)),
    ]);
  const warned = verdicts
    .filter(({ warnings }) => warnings)
    .map((verdict) => [
      ...(verdicts.length > 1 ? [headline(verdict, colors)] : []),
      ...indent(warningLines(verdict, colors)),
    ]);
  const hint = named && next ? `npm run hint -- ${next.id}` : "npm run hint";
  const action =
    next === undefined
      ? []
      : next.status === "todo"
        ? todoLines(next, view)
        : failureLines(next, colors, hint);
  const finished = next === undefined && !named ? "  Every exercise passes." : "";
  return paragraphs(
    overview,
    ...printing,
    ...warned,
    action,
    indent([progressLine(verdicts, colors) + finished]),
  );
}

/** Every test, in the manner of the runner that Part I builds. */
export function verboseLines(
  verdicts: readonly Verdict[],
  seconds: number,
  colors: Colors,
): readonly string[] {
  const sections = verdicts.map((verdict) =>
    paragraphs(
      [
        headline({ ...verdict, problems: [] }, colors),
        ...verdict.tests.map(
          ({ title, passed }) =>
            `${inert(title)} ... ${passed ? colors.green("ok") : colors.red("FAIL")}`,
        ),
      ],
      ...(verdict.status === "todo" && verdicts.length > 1 ? [] : verdict.problems).map((problem) =>
        indent([colors.cyan(placeText(problem)), ...problemLines(problem, colors)]),
      ),
      indent(printedLines(verdict, colors, true)),
      indent(warningLines(verdict, colors)),
    ),
  );
  const { failed, todo } = countStatuses(verdicts);
  const count = verdicts.reduce((sum, { tests }) => sum + tests.length, 0);
  const outcome =
    failed > 0
      ? colors.red(`FAILED (failed=${failed}, todo=${todo})`)
      : todo > 0
        ? colors.yellow(`TODO (todo=${todo})`)
        : colors.green("OK");
  return paragraphs(
    ...sections,
    ["-".repeat(70), `Ran ${plural(count, "test")} in ${seconds.toFixed(3)} s`],
    [outcome],
  );
}
