import { escapeMarkup } from "../../system/markup.ts";

/** The tags that are open, outermost first. */
export type OpenTags = readonly string[];

export function closeAll(open: OpenTags): string {
  return open
    .map((name) => `</${name}>`)
    .reverse()
    .join("");
}

/** The HTML for an allowed tag. Tags stay balanced, so that none can break the page around them. */
export function writeTag(tag: string, open: OpenTags): readonly [html: string, open: OpenTags] {
  const [, closing, name] = /^<(\/?)([a-z]+)/.exec(tag.toLowerCase()) ?? [];
  if (name === undefined) return ["", open];
  if (name === "br") return ["<br>", open];
  if (!closing) return [tag.toLowerCase(), [...open, name]];
  const index = open.lastIndexOf(name);
  return index === -1
    ? [escapeMarkup(tag), open]
    : [closeAll(open.slice(index)), open.slice(0, index)];
}
