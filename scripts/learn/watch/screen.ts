import { progressLine } from "../../report/check-text.ts";
import { comparisonLines } from "../../report/comparison.ts";
import { type Colors, inert } from "../../report/style.ts";
import { traceLines } from "../../report/trace-text.ts";
import { widthOf, wrapAll } from "../../report/wrap.ts";
import type { Viewport } from "./keys.ts";
import { type Model, statusOf } from "./model.ts";
import { detailsPanel, headerPanel, listPanel, taskPanel, verdictPanel } from "./panels.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface Screen {
  readonly lines: readonly string[];
  readonly viewport: Viewport;
}

/** A fixed top, a part that scrolls, a part that stays in view below it, and the keys. */
interface Layout {
  readonly header: readonly string[];
  readonly body: readonly string[];
  readonly top: (height: number) => number;
  readonly pinned: readonly string[];
  readonly keys: readonly string[];
}

const MIN_BODY_ROWS: number = 3;
/** Below this, as in an editor's panel, the frame gives up its rows to the task and the verdict. */
const ROOMY_ROWS: number = 18;

function exerciseKeys({ verdict, hasSolution }: Model): readonly string[] {
  const first =
    verdict?.status === "passed" ? ["n next", "h hint"] : ["h hint", "n next", "s skip"];
  return [
    ...first,
    ...(hasSolution ? ["v solution"] : []),
    "t trace",
    "d details",
    "l list",
    "e edit",
    "r run again",
    "c check all",
    "x reset",
    "q quit",
  ];
}

function layoutOf(model: Model, columns: number, colors: Colors): Layout {
  const { mode, scroll } = model;
  const paged = (body: readonly string[]): Layout => ({
    header: headerPanel(model, colors).slice(0, 1),
    body,
    top: () => (scroll === "hint" ? 0 : scroll),
    pinned: [],
    keys: ["↑↓ scroll", ...(model.verdict?.status === "passed" ? ["n next"] : []), "q back"],
  });
  switch (mode.name) {
    case "details":
      return paged(wrapAll(detailsPanel(model, colors), columns));
    case "trace":
      return paged(traceLines(mode.trace, columns, colors));
    case "keys":
      return paged(keyLines(exerciseKeys(model), columns, colors));
    case "solution":
      return paged(comparisonLines(mode.comparison, columns, colors));
    case "list":
      return {
        header: [
          colors.bold(`Exercises: ${mode.filter}`) +
            (mode.typing || mode.query ? `   Search: ${mode.query}` : ""),
        ],
        body: listPanel(model, mode, columns, colors),
        top: (height) => mode.cursor - Math.floor(height / 2),
        pinned: [],
        keys: [
          "↑↓ move",
          "enter open",
          ...(mode.typing ? ["esc clear"] : ["/ search", "d done", "p pending", "q back"]),
        ],
      };
    default: {
      const { lines, hintAt } = taskPanel(model, columns, colors);
      return {
        header: headerPanel(model, colors),
        body: lines,
        top: () => (scroll === "hint" ? hintAt : scroll),
        pinned: verdictPanel(model, colors),
        keys: mode.name === "confirm" ? ["y yes", "n no"] : exerciseKeys(model),
      };
    }
  }
}

function keyLines(keys: readonly string[], columns: number, colors: Colors): readonly string[] {
  return keys
    .map((each) =>
      each.replace(/^(\S+)(.*)/, (_, key, action) => colors.bold(key) + colors.dim(action)),
    )
    .reduce<readonly string[]>((lines, item) => {
      const joined = `${lines.at(-1)}  ${item}`;
      return lines.length > 0 && widthOf(joined) <= columns
        ? lines.with(-1, joined)
        : lines.concat(item);
    }, []);
}

/** As many as fit on one line, with the way to the rest. */
function fewKeys(keys: readonly string[], columns: number, colors: Colors): readonly string[] {
  const ending = keys.at(-1) === "q quit" ? ["? keys", "q quit"] : keys.slice(-1);
  const choices = keys.map((_, cut) =>
    cut === 0 ? keys : [...keys.slice(0, -cut - 1), ...ending],
  );
  const lines = choices.map((choice) => keyLines(choice, columns, colors));
  return lines.find(({ length }) => length === 1) ?? lines.at(-1) ?? [];
}

function rule(label: string, columns: number, colors: Colors): string {
  return colors.dim(`${label && `── ${label} `}`.padEnd(columns, "─").slice(0, columns));
}

/** Lays the model out in exactly the space given. When room is short, the verdict outranks the task. */
export function screenOf(model: Model, { columns, rows }: Size, colors: Colors): Screen {
  const layout = layoutOf(model, columns, colors);
  const notice = model.mode.name === "confirm" ? model.mode.question : model.notice;
  const statuses = model.course.exercises.map((exercise) => ({
    status: statusOf(model, exercise),
  }));
  const roomy = rows >= ROOMY_ROWS;
  const header = wrapAll(layout.header, columns);
  const footer = wrapAll(
    [
      ...(notice ? inert(notice).split("\n").map(colors.yellow) : []),
      ...(roomy ? [progressLine(statuses, colors)] : []),
      ...(roomy ? keyLines : fewKeys)(layout.keys, columns, colors),
    ],
    columns,
  );
  const room = Math.max(0, rows - header.length - footer.length - (roomy ? 2 : 1));
  const gap = roomy && layout.pinned.length > 0 ? [""] : [];
  const wanted = wrapAll([...layout.pinned, ...gap], columns);
  // Someone who has not started, or who asks for a hint or scrolls, wants to read.
  const isReading = !roomy && (model.reading || model.verdict?.status === "todo");
  const allowed = isReading
    ? Math.min(room, 1)
    : Math.max(
        Math.min(room, MIN_BODY_ROWS),
        room - Math.min(roomy ? MIN_BODY_ROWS : 1, layout.body.length),
      );
  const pinned =
    wanted.length - gap.length <= allowed
      ? wanted.slice(0, allowed)
      : [
          ...wanted.slice(0, Math.max(1, allowed - 1)),
          ...wrapAll([colors.dim("  … d shows the rest")], columns),
        ].slice(0, allowed);

  const height = room - pinned.length;
  const maxTop = Math.max(0, layout.body.length - height);
  const top = Math.max(0, Math.min(maxTop, layout.top(height)));
  const body = Array.from({ length: height }, (_, row) => layout.body[top + row] ?? "");
  const lines = [
    ...header,
    ...(roomy ? [rule(top > 0 ? `↑ ${top} more` : "", columns, colors)] : []),
    ...body,
    rule(top < maxTop ? `↓ ${maxTop - top} more` : "", columns, colors),
    ...pinned,
    ...footer,
  ];
  return { lines: lines.slice(-rows), viewport: { top, maxTop, height } };
}
