import { FileError } from "../../system/errors.ts";
import { escapeMarkup } from "../../system/markup.ts";
import type { Block } from "../markdown/prose.ts";

/** A line printed by the kit's `trace`, or with no stage, any other line. */
interface Step {
  readonly stage?: string;
  readonly text: string;
}

const TRACE: RegExp = /^((?:filter|map|reduce|step) [^:]+): (.*)$/;
const TINTS: number = 4;

function parseStep(line: string): Step {
  const [, stage, text = line] = TRACE.exec(line) ?? [];
  return { stage, text };
}

function laneHeading(stage: string, lane: number): string {
  const [kind = "", ...name] = stage.split(" ");
  const method = kind === "step" ? "" : `<small>${kind}</small> `;
  return `<span class="tint-${lane % TINTS}">${method}${escapeMarkup(name.join(" "))} </span>`;
}

/** The thread from one step to the next. Its shape is what tells eager order from lazy. */
function thread(from: number, to: number, lanes: number): string {
  const [start, end] = [from + 0.5, to + 0.5];
  return (
    `<svg viewBox="0 0 ${lanes} 1" preserveAspectRatio="none" aria-hidden="true">` +
    `<path d="M${start} 0C${start} 1 ${end} 0 ${end} 1"/></svg>`
  );
}

function stepHtml(
  { stage, text }: Step,
  before: Step | undefined,
  lanes: ReadonlyMap<string | undefined, number>,
): string {
  const lane = lanes.get(stage);
  if (stage === undefined || lane === undefined) {
    return `<li class="printed"><span><small>prints</small> ${escapeMarkup(text)}</span></li>`;
  }
  const dropped = stage.startsWith("filter ") && text.endsWith("→ drop") ? " dropped" : "";
  return (
    `<li>${thread(lanes.get(before?.stage) ?? lane, lane, lanes.size)}` +
    `<span class="chip tint-${lane % TINTS}${dropped}" style="grid-column:${lane + 1}">` +
    `<span class="unseen">${escapeMarkup(stage)}: </span>${escapeMarkup(text)}</span></li>`
  );
}

/** Draws a run with one lane for each stage, and time running down. */
export function diagram({ body, line }: Block, page: string): string {
  const steps = body
    .split("\n")
    .filter((each) => each.trim() !== "")
    .map(parseStep);
  const stages = [...new Set(steps.flatMap(({ stage }) => stage ?? []))];
  if (stages.length === 0) {
    const reason =
      "This diagram has no line from the kit's trace. Trace a step, or remove the word diagram.";
    throw new FileError(page, reason, line);
  }
  const lanes = new Map(stages.map((stage, lane) => [stage, lane]));
  return `<figure class="diagram" style="--lanes:${stages.length}">
<figcaption><span>A real run, from top to bottom</span></figcaption>
<div class="run" tabindex="0"><div class="lanes" aria-hidden="true">${stages.map(laneHeading).join("")}</div>
<ol>${steps.map((step, index) => stepHtml(step, steps[index - 1], lanes)).join("\n")}</ol></div>
</figure>\n`;
}
