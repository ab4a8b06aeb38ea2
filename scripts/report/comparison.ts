import { type Colors, inert, paragraphs } from "./style.ts";
import { padTo, widthOf, wrapAll } from "./wrap.ts";

export interface Comparison {
  readonly answer: string;
  readonly solution: string;
}

const GUTTER: string = " │ ";

/** The two side by side where they fit, and otherwise one above the other: wrapped code reads badly. */
export function comparisonLines(
  { answer, solution }: Comparison,
  width: number,
  colors: Colors,
): readonly string[] {
  const column = (title: string, code: string): readonly string[] => [
    colors.bold(title),
    "",
    ...inert(code).replaceAll("\t", "  ").trimEnd().split("\n"),
  ];
  const [left, right] = [column("Your answer", answer), column("The reference solution", solution)];
  const widest = (lines: readonly string[]): number =>
    lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);
  const leftWidth = widest(left);
  if (leftWidth + GUTTER.length + widest(right) > width)
    return wrapAll(paragraphs(right, left), width);
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    (padTo(left[row] ?? "", leftWidth) + colors.dim(GUTTER) + (right[row] ?? "")).trimEnd(),
  );
}
