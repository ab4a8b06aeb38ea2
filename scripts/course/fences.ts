export interface Fence {
  readonly language: string;
  /** `file=odd.ts` gives `{ file: "odd.ts" }`, and a bare word gives an empty string. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly body: string;
  /** The lines of the opening and closing marks, counted from 1. */
  readonly line: number;
  readonly endLine: number;
  readonly closed: boolean;
  /** The indentation or quote marks in front of each line. */
  readonly prefix: string;
  readonly marks: string;
}

const OPENING: RegExp = /^([ \t>]*)(`{3,}(?!.*`)|~{3,})(.*)$/;

export function parseFenceInfo(info: string): Pick<Fence, "language" | "attributes"> {
  const words = [...info.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g)];
  const language = words[0]?.[0].includes("=") ? "" : (words[0]?.[0] ?? "");
  const pairs = words
    .slice(language === "" ? 0 : 1)
    .map((word) => [word[1], word[2] ?? word[3] ?? ""]);
  return { language, attributes: Object.fromEntries(pairs) };
}

export function findFences(markdown: string): readonly Fence[] {
  const lines = markdown.split("\n");
  const fences: Fence[] = [];
  for (let start = 0; start < lines.length; start++) {
    const [, prefix = "", marks, info = ""] = OPENING.exec(lines[start] ?? "") ?? [];
    if (marks === undefined) continue;
    const closing = new RegExp(`^[ \\t>]*${marks[0]}{${marks.length},}\\s*$`);
    let end = start + 1;
    while (end < lines.length && !closing.test(lines[end] ?? "")) end++;
    const body = lines
      .slice(start + 1, end)
      .map((line) =>
        line.startsWith(prefix) ? line.slice(prefix.length) : line.replace(/^[ \t>]*/, ""),
      )
      .join("\n");
    const closed = end < lines.length;
    fences.push({
      ...parseFenceInfo(info),
      body,
      line: start + 1,
      endLine: end + 1,
      closed,
      prefix,
      marks,
    });
    start = end;
  }
  return fences;
}

/** The text with every fence blanked out, so that a search finds only prose and keeps its place. */
export function withoutFences(markdown: string): string {
  const lines = markdown.split("\n");
  for (const { line, endLine } of findFences(markdown)) {
    for (let index = line - 1; index < Math.min(endLine, lines.length); index++) {
      lines[index] = " ".repeat(lines[index]?.length ?? 0);
    }
  }
  return lines.join("\n");
}

export function replaceBodies(markdown: string, bodies: ReadonlyMap<Fence, string>): string {
  return [...bodies]
    .sort(([a], [b]) => b.line - a.line)
    .reduce((lines, [{ line, endLine, prefix, marks }, body]) => {
      const longer = longEnough(marks, body);
      return lines.toSpliced(
        line - 1,
        endLine - line + 1,
        (lines[line - 1] ?? "").replace(marks, longer),
        ...(body === "" ? [] : body.split("\n")).map((text) => (prefix + text).trimEnd()),
        prefix + longer,
      );
    }, markdown.split("\n"))
    .join("\n");
}

function longEnough(marks: string, body: string): string {
  return body.includes(marks) ? longEnough(marks + marks[0], body) : marks;
}
