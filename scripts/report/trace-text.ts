import { outcomeText, type Step } from "../kit/recorder.ts";
import { TRACE_LIMITS } from "../limits.ts";
import { groupBy } from "../system/lists.ts";
import { clip } from "../system/text.ts";
import type { Trace } from "../trace/trace.ts";
import { type Colors, indent, inert, paragraphs } from "./style.ts";
import { placeText, problemLines } from "./verdict-text.ts";
import { padTo, widthOf, wrap } from "./wrap.ts";

interface Row {
  readonly level: number;
  readonly text: string;
  readonly step?: Step;
  readonly tone?: "heading" | "end";
}

type Family = ReadonlyMap<number | undefined, readonly Step[]>;

const VALUE_LIMIT: number = 160;
const CELL_LIMIT: number = 32;
const MAX_GUIDES: number = 14;
const PRINTED_LINES: number = 20;

function argumentsText({ args }: Step): string {
  return args.map((each) => clip(each, VALUE_LIMIT)).join(", ");
}

/** How a step begins. A stage's input is left out where the line above has just given it. */
export function beginningText(step: Step, before?: Step): string {
  const { kind, name, label, args, nth } = step;
  if (kind === "stage")
    return (
      (before?.kind === "stage" && before.result === args[0] ? "" : argumentsText(step)) + label
    );
  if (name.endsWith(" callback")) return argumentsText(step) || "()";
  return `${kind === "pull" ? `pull ${nth}: ` : ""}${name}(${argumentsText(step)})`;
}

export function endingText(step: Step): string {
  return outcomeText({ ...step, result: clip(step.result, VALUE_LIMIT) });
}

/** A fold's calls as a table, with whatever each call did under its row. */
function foldRows(calls: readonly Step[], level: number, family: Family): readonly Row[] {
  const [total = "", item = ""] = calls[0]?.params ?? [];
  const cells = [[total || "so far", item || "item"], ...calls.map(({ args }) => args)];
  const widths = [0, 1].map((at) =>
    Math.min(CELL_LIMIT, Math.max(...cells.map((row) => widthOf(row[at] ?? "")))),
  );
  const columns = (row: readonly string[] = []): string =>
    widths.map((width, at) => `${padTo(clip(row[at] ?? "", VALUE_LIMIT), width)}   `).join("");
  return [
    { level, text: `${columns(cells[0])}  next ${total || "value"}`, tone: "heading" },
    ...calls.flatMap((step) => [
      { level, step, text: columns(step.args) + endingText(step) },
      ...rowsOf(family.get(step.began) ?? [], level + 1, family),
    ]),
  ];
}

function rowsOf(steps: readonly Step[], level: number, family: Family): readonly Row[] {
  return steps.flatMap((step, at): readonly Row[] => {
    const [children = [], text] = [family.get(step.began), beginningText(step, steps[at - 1])];
    if (children.length === 0) return [{ level, step, text: `${text} ${endingText(step)}` }];
    const isFold =
      step.kind === "stage" &&
      step.name.startsWith("reduce") &&
      children.every(({ kind, name }) => kind === "call" && name === children[0]?.name);
    return [
      { level, step, text },
      ...(isFold ? foldRows : rowsOf)(children, level + 1, family),
      { level, text: endingText(step), tone: "end" },
    ];
  });
}

function lineLabel(step?: Step): string {
  return step ? `${step.file?.replace(/.*\/(.*)/, "$1:") ?? ""}${step.line}` : "";
}

/** The steps as a tree, each after the line of the answer at which it stands. */
export function stepLines(
  steps: readonly Step[],
  width: number,
  colors: Colors,
): readonly string[] {
  const kept = new Set(steps.map(({ began }) => began));
  const family = groupBy(steps, ({ parent }) => (kept.has(parent ?? 0) ? parent : undefined));
  const gutter = Math.max(0, ...steps.map((step) => lineLabel(step).length));
  return rowsOf(family.get(undefined) ?? [], 0, family).flatMap(({ level, text, step, tone }) => {
    const guides =
      level > MAX_GUIDES ? `${"│ ".repeat(MAX_GUIDES - 2)}${level}│ ` : "│ ".repeat(level);
    const [first, later] = tone === "end" ? ["└ ", "  "] : ["", "  "];
    const room = Math.max(20, width - gutter - guides.length - 4);
    const tint =
      tone === "heading" ? colors.dim : /^(threw|rejected)/.test(text) ? colors.red : String;
    return wrap(inert(text), room).map((part, at) => {
      const margin = `${(at === 0 ? inert(lineLabel(step)) : "").padStart(gutter)}  ${guides}`;
      return colors.dim(margin + (at === 0 ? first : later)) + tint(part);
    });
  });
}

/** What the steps do not show. */
export function traceNotes({ cut, stopped, steps, result, problem }: Trace): readonly string[] {
  const { turns, seconds } = TRACE_LIMITS;
  if (stopped) {
    const limit = `${turns.toLocaleString("en")} calls and turns of a loop, or ${seconds} s`;
    return [`The run was cut at the limit of ${limit}. It may be endless.`];
  }
  if (cut && steps.length > 0) return [`The trace was cut at ${TRACE_LIMITS.steps} steps.`];
  if (/^(Async)?Generator \{\}$/.test(result) && !steps.some(({ kind }) => kind === "pull"))
    return [
      "Nothing has pulled from that generator, so its body has not run. Spread it, or call next.",
    ];
  return steps.length === 0 && !problem ? ["That call ran none of the answer's functions."] : [];
}

export function traceLines(trace: Trace, width: number, colors: Colors): readonly string[] {
  const { reason, call, result, steps, printed, problem } = trace;
  const output = inert(printed).split("\n").slice(0, -1);
  const more = output.length > PRINTED_LINES ? [`… ${output.length - PRINTED_LINES} more`] : [];
  const wrapped = (lines: readonly string[]): readonly string[] =>
    lines.flatMap((line) => wrap(line, width));
  return paragraphs(
    wrapped([
      ...(reason ? [colors.dim(`${inert(reason)}:`)] : []),
      ...(call ? indent(inert(call).split("\n").map(colors.bold)) : []),
    ]),
    stepLines(steps, width, colors),
    wrapped(
      result === "unfinished"
        ? []
        : [`${colors.dim("Result:")} ${clip(inert(result), 3 * VALUE_LIMIT)}`],
    ),
    wrapped(traceNotes(trace).map(colors.yellow)),
    wrapped(problem ? [colors.cyan(placeText(problem)), ...problemLines(problem, colors)] : []),
    wrapped(
      output.length > 0
        ? [colors.dim("Printed:"), ...indent([...output.slice(0, PRINTED_LINES), ...more])]
        : [],
    ),
  );
}
