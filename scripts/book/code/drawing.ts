import { escapeMarkup } from "../../system/markup.ts";

/** Something that happened in a run. Without a lane, it is written across all of them. */
export interface Moment {
  readonly text: string;
  /** Its method, or "step", and then its name. Anything after a tab only tells two apart. */
  readonly lane?: string;
  /** A word in front of one that has no lane. */
  readonly note?: string;
  /** How deep it is in a recursion. */
  readonly level?: number;
}

const TINTS: number = 4;
const MAX_LEVEL: number = 10;

function laneName(lane: string): string {
  return lane.replace(/\t.*/, "");
}

function laneHeading(lane: string, index: number): string {
  const [kind = "", ...name] = laneName(lane).split(" ");
  const method = kind === "step" ? "" : `<small>${escapeMarkup(kind)}</small> `;
  return `<span class="tint-${index % TINTS}">${method}${escapeMarkup(name.join(" "))} </span>`;
}

/** The thread from one moment to the next. Its shape is what tells eager order from lazy. */
function thread(from: number, to: number, lanes: number): string {
  const [start, end] = [from + 0.5, to + 0.5];
  return (
    `<svg viewBox="0 0 ${lanes} 1" preserveAspectRatio="none" aria-hidden="true">` +
    `<path d="M${start} 0C${start} 1 ${end} 0 ${end} 1"/></svg>`
  );
}

function momentHtml(
  { lane, text, note = "", level }: Moment,
  before: Moment | undefined,
  columns: ReadonlyMap<string | undefined, number>,
): string {
  const column = columns.get(lane);
  if (lane === undefined || column === undefined)
    return `<li class="printed"><span><small>${note}</small> ${escapeMarkup(text)}</span></li>`;
  const dropped = lane.startsWith("filter ") && /drop\)?$/.test(text) ? " dropped" : "";
  const [nested, indent] =
    level === undefined ? ["", ""] : [" nested", `;--level:${Math.min(level, MAX_LEVEL)}`];
  return (
    `<li>${thread(columns.get(before?.lane) ?? column, column, columns.size)}` +
    `<span class="chip tint-${column % TINTS}${dropped}${nested}" style="grid-column:${column + 1}${indent}">` +
    `<span class="unseen">${escapeMarkup(laneName(lane))}: </span>${escapeMarkup(text)}</span></li>`
  );
}

/** Draws a run with one lane for each function, and time running down. Lessons and traces share it. */
export function drawing(moments: readonly Moment[], caption: string): string {
  const lanes = [...new Set(moments.flatMap(({ lane }) => lane ?? []))];
  const columns = new Map(lanes.map((lane, column) => [lane, column]));
  return `<figure class="diagram" style="--lanes:${Math.max(1, lanes.length)}">
<figcaption><span>${escapeMarkup(caption)}</span></figcaption>
<div class="run" tabindex="0"><div class="lanes" aria-hidden="true">${lanes.map(laneHeading).join("")}</div>
<ol>${moments.map((moment, index) => momentHtml(moment, moments[index - 1], columns)).join("\n")}</ol></div>
</figure>\n`;
}
