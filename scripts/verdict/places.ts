/** Where each of the answer's exports is declared, and each function or method within it. */
export type Outline = ReadonlyMap<string, Declared>;

export interface Declared {
  readonly line: number;
  readonly isType: boolean;
  readonly members: ReadonlyMap<string, number>;
}

const MAX_STATEMENT_LINES: number = 8;
const TEST_START: RegExp = /^\s*(?:test|it)\b/;

/** The statement at a line, on one line. The formatter may have wrapped it. */
export function statementAt(lines: readonly string[], line: number): string {
  const continues = (index: number): boolean => /^\s*[.)\]}]/.test(lines[index] ?? "");
  const indent = (index: number): number => lines[index]?.search(/\S/) ?? 0;
  let first = line - 1;
  while (first > 0 && (continues(first) || indent(first) > indent(line - 1))) first--;
  const window = lines.slice(first, first + MAX_STATEMENT_LINES);
  const end = window.findIndex(
    (text, at) =>
      indent(first + at) <= indent(first) && /[;{]\s*$/.test(text) && !/[([<,=] ?\{\s*$/.test(text),
  );
  const text = (end === -1 ? window.slice(0, 1) : window.slice(0, end + 1))
    .map((each) => each.trim())
    .join(" ");
  return `${text
    .replace(/([([]) /g, "$1")
    .replace(/,? ([)\]]|\.(?!\.))/g, "$1")
    .replace(/[,;] \}/g, " }")
    .replace(/;$/, "")}${end === -1 ? " …" : ""}`;
}

function wordsOf(code: string): readonly string[] {
  return code.replace(/(["'])(?:\\.|(?!\1).)*\1|\/\/.*/g, "").match(/[\w$]+/g) ?? [];
}

/** The lines of the test that holds this line, down to it. */
export function testDownTo(lines: readonly string[], line: number): readonly string[] {
  const above = lines.slice(0, line);
  return above.slice(
    Math.max(
      0,
      above.findLastIndex((each) => TEST_START.test(each)),
    ),
  );
}

/** The export that a line of a test is about: one that it names, or else the last named above it. */
export function exportAt(
  lines: readonly string[],
  line: number,
  wanted: (name: string) => boolean,
): string | undefined {
  const above = testDownTo(lines, line).filter((each) => !/^import\b/.test(each));
  return (
    wordsOf(statementAt(lines, line)).find(wanted) ??
    (TEST_START.test(above[0] ?? "") ? above.flatMap(wordsOf).findLast(wanted) : undefined)
  );
}
