const NAMED: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  nbsp: " ",
};

/** Only for the book's own HTML, in which every `<` of the author's is an entity. */
export function withoutTags(html: string): string {
  return html.replace(/<[^>]*>/g, "");
}

export function plainText(html: string): string {
  return withoutTags(html)
    .replace(/&(?:(amp|lt|gt|quot|nbsp)|#(\d{1,6}|x[\da-f]{1,5}));/g, (_, name, code) =>
      name ? (NAMED[name] ?? "") : String.fromCodePoint(Number(`0${code}`)),
    )
    .trim();
}

/** Gives each heading of a page the id that GitHub would, so that one link works in both. */
export function createSlugger(): (heading: string) => string {
  const repeats = new Map<string, number>();
  return (heading) => {
    const base =
      heading
        .normalize()
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, "")
        .replaceAll(" ", "-") || "section";
    let slug = base;
    while (repeats.has(slug)) {
      const count = (repeats.get(base) ?? 0) + 1;
      repeats.set(base, count);
      slug = `${base}-${count}`;
    }
    repeats.set(slug, 0);
    return slug;
  };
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
    label: label.replace(/<(?!\/?code>)[^>]*>/g, ""),
    body: html.slice(index + whole.length, found[position + 1]?.index),
  }));
}
