import type { Tokens } from "marked";
import { type Lexed, lex } from "./markdown/lex.ts";
import { rawLines, tokensOf } from "./markdown/tokens.ts";

export interface FenceInfo {
  readonly language: string;
  /** `file=odd.ts` gives `{ file: "odd.ts" }`, and a bare word gives an empty string. */
  readonly attributes: Readonly<Record<string, string>>;
}

export interface Fence extends FenceInfo {
  readonly body: string;
  /** Its first and last lines, counted from 1. */
  readonly line: number;
  readonly endLine: number;
  readonly closed: boolean;
  /** Its list item or quote ends before the marks that were meant to close it. */
  readonly cutShort: boolean;
  /** The indentation or quote marks in front of each line after the first. */
  readonly prefix: string;
  readonly marks: string;
}

const OPENING: RegExp = /^ *(`{3,}|~{3,})(.*)/;
const CONTAINERS: RegExp = /^(?:[ \t>]|[-*+]|\d+[.)])*/;

export function fenceInfo({ raw, codeBlockStyle }: Tokens.Code): FenceInfo {
  const info = codeBlockStyle === "indented" ? "" : (OPENING.exec(raw)?.[2] ?? "");
  const words = [...info.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g)];
  const language = words[0]?.[0].includes("=") ? "" : (words[0]?.[0] ?? "");
  const pairs = words
    .slice(language === "" ? 0 : 1)
    .map((word) => [word[1], word[2] ?? word[3] ?? ""]);
  return { language, attributes: Object.fromEntries(pairs) };
}

/** What keeps a line inside the lists, quotes and footnote in which a fence opens. */
function prefixOf(opening: string): string {
  const [containers = ""] = CONTAINERS.exec(opening.replace(/\[\^[^\]]+\]:[ \t]*/, "    ")) ?? [];
  return containers.replace(/[^\t>]/g, " ").replace(/>$/, "> ");
}

/** marked can gain a line in a quoted list with lazy indentation, and `--fix` must not be misled. */
function openingLine({ raw }: Tokens.Code, near: number, source: readonly string[]): number {
  const opening = OPENING.exec(raw)?.[0].trim() ?? "";
  const opens = (line: number): boolean => source[line - 1]?.trimEnd().endsWith(opening) === true;
  return [0, -1, 1, -2, 2].map((offset) => near + offset).find(opens) ?? near;
}

function fenceOf(token: Tokens.Code, line: number, source: readonly string[]): Fence {
  const marks = OPENING.exec(token.raw)?.[1] ?? "";
  const closing = `${marks}${marks[0]}*[ \\t]*$`;
  const [, ...rest] = rawLines(token);
  const closed = new RegExp(`^ {0,3}${closing}`).test(rest.at(-1) ?? "");
  const endLine = line + rest.length;
  const prefix = prefixOf(source[line - 1] ?? "");
  const read = token.text.split("\n");
  // In a list or a quote marked turns tabs into spaces, so the file's own lines come first.
  const body = source
    .slice(line, closed ? endLine - 1 : endLine)
    .map((text, index) => (text.startsWith(prefix) ? text.slice(prefix.length) : read[index]))
    .join("\n");
  const stray = new RegExp(`^[ \\t>]*${closing}`);
  const cutShort = !closed && source.slice(line).some((text) => stray.test(text));
  return { ...fenceInfo(token), body, line, endLine, closed, cutShort, prefix, marks };
}

export function findFences(
  markdown: string,
  { lines }: Lexed = lex(markdown, ""),
): readonly Fence[] {
  const source = markdown.split("\n");
  return tokensOf(lines, "code")
    .filter(([token]) => token.codeBlockStyle !== "indented")
    .map(([token, line]) => fenceOf(token, openingLine(token, line, source), source));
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
