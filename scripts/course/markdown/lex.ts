import { Lexer, type Links, type Token } from "marked";
import { LESSON_NESTING_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { lineAt } from "../../system/text.ts";
import { dialect } from "./dialect.ts";
import { linesOf } from "./lines.ts";
import { type Lines, type Note, tokensOf } from "./tokens.ts";

export const TOO_DEEP: string = `This is nested more than ${LESSON_NESTING_LIMIT} deep. Flatten it.`;

/** marked recurses once for each level, so the limit has to be kept while it reads. */
class ShallowLexer extends Lexer {
  private depth: number = 0;

  constructor(
    private readonly tooDeep: (source: string) => Error,
    private readonly outerLinks: Links | undefined,
  ) {
    super(dialect());
  }

  private deeper<T>(source: string, read: () => T): T {
    if (this.depth++ > LESSON_NESTING_LIMIT) throw this.tooDeep(source);
    const result = read();
    this.depth--;
    return result;
  }

  override blockTokens<List extends Token[]>(source: string, list?: List, clipped?: boolean): List {
    const tokens = this.deeper(source, () => super.blockTokens(source, list, clipped) as List);
    // By now the text's own definitions are known, and no link has been read.
    const { links } = this.tokens;
    if (this.depth === 0) Object.assign(links, { ...this.outerLinks, ...links });
    return tokens;
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.deeper(source, () => super.inlineTokens(source, tokens));
  }
}

export interface Lexed {
  readonly tokens: Token[];
  readonly lines: Lines;
  readonly links: Links;
  /** The first footnote of each label. */
  readonly notes: ReadonlyMap<string, Note>;
}

export interface Piece {
  readonly firstLine?: number;
  /** The page that it was cut from, whose footnotes and link definitions it may use. */
  readonly whole?: Lexed;
}

/** The one reader of Markdown, so that every command sees the same blocks and links. */
export function lex(markdown: string, file: string, { firstLine = 1, whole }: Piece = {}): Lexed {
  const tooDeep = (source: string): FileError => {
    const start = markdown.indexOf(source.split("\n", 1)[0] ?? "");
    return new FileError(file, TOO_DEEP, firstLine + lineAt(markdown, start) - 1);
  };
  try {
    const tokens = new ShallowLexer(tooDeep, whole?.links).lex(markdown);
    const lines = linesOf(tokens, markdown, firstLine);
    const own = tokensOf(lines, "note").map(([note]) => [note.label, note] as const);
    const notes = new Map([...(whole?.notes ?? []), ...own.toReversed()]);
    return { tokens, lines, links: tokens.links, notes };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FileError(file, "A block here is too long to read. Break it up with blank lines.");
  }
}
