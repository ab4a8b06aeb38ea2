import { getDefaults, Lexer, type MarkedToken, type Token, Tokenizer, type Tokens } from "marked";
import { LESSON_NESTING_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { lineAt } from "../../system/text.ts";
import { BLOCK_TAG, INLINE_TAG } from "./tags.ts";

export const TOO_DEEP: string = `This is nested more than ${LESSON_NESTING_LIMIT} deep. Flatten it.`;

/** Sees only the allowed tags as HTML. Any other, such as the `<T>` of a type, is plain text. */
class TextTokenizer extends Tokenizer {
  override html(source: string): Tokens.HTML | undefined {
    const [raw] = BLOCK_TAG.exec(source) ?? [];
    return raw ? { type: "html", raw, text: raw.trim(), block: true, pre: false } : undefined;
  }

  override tag(source: string): Tokens.Tag | undefined {
    const [raw] = INLINE_TAG.exec(source) ?? [];
    if (!raw) return undefined;
    return { type: "html", raw, text: raw, block: false, inLink: false, inRawBlock: false };
  }
}

/** marked recurses once for each level, so the limit has to be kept while it reads. */
class ShallowLexer extends Lexer {
  private depth: number = 0;

  constructor(private readonly tooDeep: (source: string) => Error) {
    super({ ...getDefaults(), tokenizer: new TextTokenizer() });
  }

  private deeper<T>(source: string, read: () => T): T {
    if (this.depth++ > LESSON_NESTING_LIMIT) throw this.tooDeep(source);
    const result = read();
    this.depth--;
    return result;
  }

  override blockTokens<List extends Token[]>(source: string, list?: List, clipped?: boolean): List {
    return this.deeper(source, () => super.blockTokens(source, list, clipped) as List);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.deeper(source, () => super.inlineTokens(source, tokens));
  }
}

export interface Lexed {
  readonly tokens: Token[];
  /** The line of each link, image, tag and code block. */
  readonly lines: ReadonlyMap<Token, number>;
}

const PLACED: ReadonlySet<string> = new Set(["link", "image", "code", "html"]);

/** marked keeps no positions, so each token is found again in the text of its parent. */
function place(
  tokens: readonly Token[],
  text: string,
  first: number,
  lines: Map<Token, number>,
): void {
  let [searchFrom, counted, line] = [0, 0, first];
  for (const token of tokens as readonly MarkedToken[]) {
    const found = text.indexOf(token.raw, searchFrom);
    const start = found === -1 ? searchFrom : found;
    line += lineAt(text.slice(counted, start), Infinity) - 1;
    counted = start;
    if (found !== -1) searchFrom = found + token.raw.length;
    if (PLACED.has(token.type)) lines.set(token, line);
    if (token.type === "list") place(token.items, token.raw, line, lines);
    else if (token.type === "table") {
      for (const [index, row] of [token.header, [], ...token.rows].entries()) {
        for (const cell of row) place(cell.tokens, cell.text, line + index, lines);
      }
    } else if ("tokens" in token && token.tokens) place(token.tokens, token.text, line, lines);
  }
}

export function lex(markdown: string, file: string, firstLine: number): Lexed {
  const tooDeep = (source: string): FileError => {
    const start = markdown.indexOf(source.split("\n", 1)[0] ?? "");
    return new FileError(file, TOO_DEEP, firstLine + lineAt(markdown, start) - 1);
  };
  try {
    const tokens = new ShallowLexer(tooDeep).lex(markdown);
    const lines = new Map<Token, number>();
    place(tokens, markdown, firstLine, lines);
    return { tokens, lines };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FileError(file, "A block here is too long to read. Break it up with blank lines.");
  }
}
