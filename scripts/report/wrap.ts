import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

/** Characters that are sure to be one column wide. Measuring any others is slow. */
const NARROW: RegExp = /^[ -~\u00a0-\u00ac\u00ae-\u02ff✓✗○·…█░─│›•↑↓→]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colours are escape codes
const COLOR_CODE: RegExp = /\u001b\[\d+m/g;

export function widthOf(text: string): number {
  const bare = text.replace(COLOR_CODE, "");
  return NARROW.test(bare) ? bare.length : stringWidth(bare);
}

export function padTo(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Breaks a line to fit a width. What spills over keeps the line's indentation. */
export function wrap(line: string, width: number): readonly string[] {
  const text = line.replaceAll("\t", "  ");
  if (widthOf(text) <= width) return [text];
  const margin = " ".repeat(Math.max(0, Math.min(text.search(/\S/), Math.floor(width / 2))));
  return wrapAnsi(text.trimStart(), Math.max(1, width - margin.length), { hard: true })
    .split("\n")
    .map((part) => margin + part);
}

export function wrapAll(lines: readonly string[], width: number): readonly string[] {
  return lines.flatMap((line) => wrap(line, width));
}
