import { decodeHTMLStrict } from "entities/decode";
import { Parser, Renderer, type Token, type Tokens } from "marked";
import { type Fence, fenceInfo } from "../../course/fences.ts";
import { hrefOf } from "../../course/markdown/addresses.ts";
import { type Lexed, lex, TOO_DEEP } from "../../course/markdown/lex.ts";
import { isFormula } from "../../course/markdown/mathml.ts";
import type { Formula, NoteMark } from "../../course/markdown/tokens.ts";
import { LESSON_NESTING_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { escapeMarkup } from "../../system/markup.ts";
import { createFootnotes } from "./footnotes.ts";
import { formulaHtml } from "./formula.ts";
import { createHeadingIds, type HeadingIds } from "./headings.ts";
import { closeAll, type OpenTags, writeTag } from "./tags.ts";
import { plainText } from "./text.ts";

export type Block = Pick<Fence, "language" | "attributes" | "body" | "line">;

/** What Markdown cannot settle by itself. Each may throw a FileError. */
export interface ProseHost {
  /** The address in the site, or undefined to leave the words without a link. */
  readonly link: (href: string, line: number) => string | undefined;
  readonly image: (href: string, line: number) => string;
  readonly block: (block: Block) => string;
  /** Takes an error so that rendering can go on and find the next. */
  readonly report: (fault: FileError) => void;
}

export type Prose = (markdown: string, firstLine?: number) => string;

const CALLOUT: RegExp = /^<p>\[!(note|tip|important|warning|caution)\]\s*/i;

class BookRenderer extends Renderer {
  open: OpenTags = [];

  constructor(
    private readonly file: string,
    private readonly host: ProseHost,
    private readonly idsOf: (heading: readonly Token[]) => HeadingIds,
    private readonly lineOf: (token: Token) => number | undefined,
  ) {
    super();
  }

  private atLineOf(token: Token, render: (line: number) => string): string {
    try {
      return render(this.lineOf(token) ?? 1);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.host.report(error);
      return "";
    }
  }

  override heading({ tokens, depth }: Tokens.Heading): string {
    const html = this.parser.parseInline(tokens);
    const [id, alias] = this.idsOf(tokens);
    const target = alias === undefined ? "" : `<span id="${alias}"></span>`;
    const anchor = `<a class="anchor" href="#${id}" aria-label="Link to this section"></a>`;
    return `<h${depth} id="${id}">${target}${html}${depth === 1 ? "" : anchor}</h${depth}>\n`;
  }

  override code(token: Tokens.Code): string {
    const info = fenceInfo(token);
    if (isFormula(info)) return formulaHtml({ raw: token.text, tex: token.text, display: true });
    return this.atLineOf(token, (line) => this.host.block({ ...info, body: token.text, line }));
  }

  override html(token: Tokens.HTML | Tokens.Tag): string {
    const [html, open] = writeTag(token.text, this.open);
    if (open.length > LESSON_NESTING_LIMIT) {
      throw new FileError(this.file, TOO_DEEP, this.lineOf(token));
    }
    this.open = open;
    return html;
  }

  override paragraph(token: Tokens.Paragraph): string {
    // A summary must be the direct child of its details.
    const html = super.paragraph(token).replace(/^<p>\s*(<summary>.*?<\/summary>)\s*/s, "$1<p>");
    return html.replace(/<p><\/p>\n$/, "\n");
  }

  override blockquote({ tokens }: Tokens.Blockquote): string {
    const html = this.parser.parse(tokens);
    const kind = CALLOUT.exec(html)?.[1]?.toLowerCase();
    if (kind === undefined) return `<blockquote>\n${html}</blockquote>\n`;
    const body = html.replace(CALLOUT, "<p>").replace(/^<p><\/p>/, "");
    return `<div class="callout ${kind}" role="note"><p class="label">${kind}</p>\n${body}</div>\n`;
  }

  override table(token: Tokens.Table): string {
    const html = super.table(token).replace(/<th( align="\w+")?><\/th>/g, "<td></td>");
    return `<div class="table" tabindex="0">${html}</div>\n`;
  }

  override checkbox({ checked }: Tokens.Checkbox): string {
    return checked ? "☑ " : "☐ ";
  }

  override link(token: Tokens.Link): string {
    const words = this.parser.parseInline(token.tokens);
    return this.atLineOf(token, (line) => {
      const href = this.host.link(hrefOf(token), line);
      if (href === undefined) return words;
      return `<a href="${escapeMarkup(href)}"${titleOf(token)}>${words}</a>`;
    });
  }

  override image(token: Tokens.Image): string {
    const alt = escapeMarkup(plainText(this.parser.parseInline(token.tokens)));
    return this.atLineOf(token, (line) => {
      const source = escapeMarkup(this.host.image(hrefOf(token), line));
      return `<img src="${source}" alt="${alt}"${titleOf(token)}>`;
    });
  }
}

function titleOf({ title }: Tokens.Link | Tokens.Image): string {
  return title ? ` title="${escapeMarkup(decodeHTMLStrict(title))}"` : "";
}

/** Renders the pieces of one page, which share their ids, footnotes and link definitions. */
export function createProse(file: string, whole: Lexed, host: ProseHost): Prose {
  const idsOf = createHeadingIds(whole);
  const footnotes = createFootnotes();
  return (markdown, firstLine) => {
    const { tokens, lines, notes } = lex(markdown, file, { firstLine, whole });
    const lineOf = (token: Token): number | undefined => lines.get(token) ?? whole.lines.get(token);
    const renderers = {
      note: (): string => "",
      noteMark(token: Token): string {
        const note = notes.get((token as NoteMark).label);
        return note ? footnotes.mark(note) : escapeMarkup(token.raw);
      },
      formula: (token: Token): string => formulaHtml(token as Formula),
      foreignTag: ({ raw }: Token): string => escapeMarkup(raw),
    };
    const render = (blocks: Token[]): string => {
      const renderer = new BookRenderer(file, host, idsOf, lineOf);
      const html = Parser.parse(blocks, { renderer, extensions: { renderers, childTokens: {} } });
      return html + closeAll(renderer.open);
    };
    const html = render(tokens);
    // A title's footnotes wait for the end of the text below it.
    const isTitle = tokens.length === 1 && html.startsWith("<h1 ");
    return isTitle ? html : html + footnotes.list((note) => render(note.tokens));
  };
}
