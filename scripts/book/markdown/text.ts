import { decodeHTMLStrict } from "entities/decode";

/** Only for the book's own HTML, in which every `<` of the author's is an entity. */
export function withoutTags(html: string): string {
  return html.replace(/<[^>]*>/g, "");
}

export function plainText(html: string): string {
  return decodeHTMLStrict(withoutTags(html)).trim();
}

export function idsIn(html: string): ReadonlySet<string> {
  return new Set([...html.matchAll(/<\w+ id="([^"]*)"/g)].map(([, id = ""]) => id));
}

export interface Heading {
  readonly id: string;
  readonly depth: number;
  /** HTML with no links in it, so that it can stand inside one. */
  readonly label: string;
  /** The HTML from here to the next heading. */
  readonly body: string;
}

export function headingsOf(html: string): readonly Heading[] {
  const found = [...html.matchAll(/<h([1-6]) id="([^"]*)">(.*?)<\/h\1>/gs)];
  return found.map(({ 0: whole, 1: depth, 2: id = "", 3: label = "", index }, position) => ({
    id,
    depth: Number(depth),
    label: label.replace(
      /(<math.*?<\/math>)|<sup class="mark">.*?<\/sup>|<(?!\/?code>)[^>]*>/gs,
      "$1",
    ),
    body: html.slice(index + whole.length, found[position + 1]?.index),
  }));
}
