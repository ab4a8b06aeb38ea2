import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import type { Status } from "../verdict/verdict.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(stream: { readonly isTTY?: boolean } = process.stdout): Colors {
  return picocolors.createColors(
    stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  );
}

/** Text from an answer or a course, made unable to move the cursor or recolour the screen. */
export function inert(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "");
}

export function mark(status: Status, colors: Colors): string {
  return { passed: colors.green("✓"), failed: colors.red("✗"), todo: colors.yellow("○") }[status];
}

export function bar(done: number, total: number, colors: Colors, width: number = 20): string {
  const exact = total === 0 ? 0 : Math.floor((width * done) / total);
  const filled = done > 0 ? Math.max(1, exact) : 0;
  return colors.green("█".repeat(filled)) + colors.dim("░".repeat(width - filled));
}

export function indent(lines: readonly string[], spaces: number = 2): readonly string[] {
  return lines.map((line) => (line === "" ? line : " ".repeat(spaces) + line));
}

/** Joins the blocks that have any lines, with a blank line between them. */
export function paragraphs(...blocks: readonly (readonly string[])[]): readonly string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}

export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}
