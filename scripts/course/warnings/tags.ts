import type { Lexed } from "../markdown/lex.ts";
import { tokensOf } from "../markdown/tokens.ts";
import type { Warning } from "./warning.ts";

/** Elements that are often left without a closing tag. In capitals, one letter is a type. */
const UNCLOSED: RegExp =
  /^(audio|br|center|div|embed|hr|iframe|img|input|li|p|script|span|style|table|td|tr|video|wbr|BR|CENTER|HR|IMG)$/;

function nameOf(tag: string): string {
  return /[\w-]+/.exec(tag)?.[0] ?? "";
}

/** Tells HTML from the `<T>` of a type and the `<file>` of a command, which are meant as text. */
export function tagWarnings({ lines }: Lexed): readonly Warning[] {
  const tags = tokensOf(lines, "foreignTag").map(([{ raw }, line]) => ({
    raw,
    line,
    name: nameOf(raw),
    closes: raw.startsWith("</"),
  }));
  const namesOf = (closing: boolean): ReadonlySet<string> =>
    new Set(tags.filter(({ closes }) => closes === closing).map(({ name }) => name));
  const [opened, closed] = [namesOf(false), namesOf(true)];
  return tags
    .filter(({ raw, name, closes }) =>
      closes
        ? !opened.has(name)
        : closed.has(name) || UNCLOSED.test(name) || /\w=|=\s*["']|\/>$/.test(raw),
    )
    .map(({ name, line }) => {
      const remedy = /^img$/i.test(name) ? "Write ![description](file)" : "Use Markdown";
      return [line, `This <${name}> tag is shown as text. ${remedy}, or put it in backticks.`];
    });
}
