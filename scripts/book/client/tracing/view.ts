import picocolors from "picocolors";
import { stepLines, traceNotes } from "../../../report/trace-text.ts";
import type { Trace } from "../../../trace/trace.ts";
import { drawing } from "../../code/drawing.ts";
import { all, element } from "../dom.ts";
import { printedView, problemView } from "../judging/views.ts";
import { addStepper } from "../reading/stepper.ts";
import { momentsOf } from "./moments.ts";

const TEXT_WIDTH: number = 80;

/** Scrolls a box, and never the page, so that the buttons stay under the reader's finger. */
function bringInto(box: HTMLElement, target: Element | null | undefined, shareAbove: number): void {
  if (!target) return;
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  box.scrollTop += inner.top - outer.top - (outer.height - inner.height) * shareAbove;
  box.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
}

/** The diagram, under a copy of the code in which the line of each step is marked. */
function steppedView({ steps }: Trace, code: string): HTMLElement {
  const moments = momentsOf(steps);
  const holder = element("div");
  holder.innerHTML = drawing(moments, "Your code, step by step");
  const [[figure = holder], [run = holder]] = [all("figure", holder), all(".run", holder)];
  const lines = code
    .trimEnd()
    .split("\n")
    .map((text, at) => element("span", { "data-line": `${at + 1}` }, text));
  const source = element("pre", { class: "source", tabindex: "0" }, ...lines);
  run.before(source);
  const show = addStepper(figure, (index, item) => {
    const { line = 0, file } = moments[index]?.step ?? {};
    const marked = file === undefined ? lines[line - 1] : undefined;
    for (const each of lines) each.ariaCurrent = each === marked ? "step" : null;
    bringInto(source, marked, 0.5);
    bringInto(run, item.lastElementChild, 0.9);
    return marked ? `Line ${line}.` : "";
  });
  // It can be scrolled only once it is in the page.
  requestAnimationFrame(() => show(1));
  return figure;
}

export function traceView(trace: Trace, code: string): readonly HTMLElement[] {
  const { reason, call, result, steps, problem, printed } = trace;
  const asText = stepLines(steps, TEXT_WIDTH, picocolors.createColors(false)).join("\n");
  const rows = Object.entries({ call, result }).flatMap(([label, text]) =>
    text && text !== "unfinished" ? [element("dt", {}, label), element("dd", {}, text)] : [],
  );
  return [
    ...(reason ? [element("p", { class: "quiet" }, reason)] : []),
    ...(rows.length > 0 ? [element("div", { class: "problem" }, element("dl", {}, ...rows))] : []),
    ...traceNotes(trace).map((note) => element("p", { class: "advice" }, note)),
    ...(problem ? [problemView(problem)] : []),
    ...(steps.length > 0
      ? [
          steppedView(trace, code),
          element(
            "details",
            {},
            element("summary", {}, "All the steps, as text"),
            ...printedView(asText),
          ),
        ]
      : []),
    ...printedView(printed),
  ];
}
