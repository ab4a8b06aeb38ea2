import type { Note } from "../../course/markdown/tokens.ts";

/** The footnotes of one page, numbered as they are first used. */
export interface Footnotes {
  readonly mark: (note: Note) => string;
  /** The notes that no list has shown yet. Each piece has its own, so a hint's stay folded. */
  readonly list: (render: (note: Note) => string) => string;
}

interface Used {
  readonly note: Note;
  readonly number: number;
  readonly marks: number;
}

// The ids have a capital, which no heading's has.

function item({ number, marks }: Used, html: string): string {
  const back = Array.from({ length: marks }, (_, index) => {
    const which = index === 0 ? "" : `<sup>${index + 1}</sup>`;
    return ` <a href="#Mark-${number}-${index + 1}" role="doc-backlink" aria-label="Back to use ${index + 1}">↑${which}</a>`;
  }).join("");
  const text = html.endsWith("</p>\n") ? html.replace(/<\/p>\n$/, `${back}</p>`) : html + back;
  return `<li id="Note-${number}">${text}</li>\n`;
}

export function createFootnotes(): Footnotes {
  // By its text, since a note is read once with its page and again with its piece.
  const used = new Map<string, Used>();
  let listed = 0;
  return {
    mark(note) {
      const key = `${note.label}\n${note.text.trim()}`;
      const { number, marks } = used.get(key) ?? { number: used.size + 1, marks: 0 };
      used.set(key, { note, number, marks: marks + 1 });
      return `<sup class="mark"><a id="Mark-${number}-${marks + 1}" href="#Note-${number}" role="doc-noteref">${number}</a></sup>`;
    },
    list(render) {
      const first = listed;
      const texts: string[] = [];
      // Rendering a note may add another, which this loop then reaches.
      for (const { note, number } of used.values()) if (number > first) texts.push(render(note));
      listed = used.size;
      if (texts.length === 0) return "";
      const items = [...used.values()].slice(first).map((each, at) => item(each, texts[at] ?? ""));
      return `<ol class="footnotes" start="${first + 1}">\n${items.join("")}</ol>\n`;
    },
  };
}
