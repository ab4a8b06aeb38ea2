import { FileError } from "../../system/errors.ts";
import type { Block } from "../markdown/prose.ts";
import { drawing, type Moment } from "./drawing.ts";

/** A line printed by the kit's `trace`. */
const TRACE: RegExp = /^((?:filter|map|reduce|step) [^:]+): (.*)$/;

function momentOf(line: string): Moment {
  const [, lane, text = line] = TRACE.exec(line) ?? [];
  return { lane, text, note: "prints" };
}

/** Draws what an example printed. */
export function diagram({ body, line }: Block, page: string): string {
  const moments = body
    .split("\n")
    .filter((each) => each.trim() !== "")
    .map(momentOf);
  if (moments.some(({ lane }) => lane)) return drawing(moments, "A real run, from top to bottom");
  const reason =
    "This diagram has no line from the kit's trace. Trace a step, or remove the word diagram.";
  throw new FileError(page, reason, line);
}
