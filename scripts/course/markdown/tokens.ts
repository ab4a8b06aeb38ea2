import type { MarkedToken, Token } from "marked";

/** A footnote's text: `[^label]: …`. */
export interface Note {
  readonly type: "note";
  readonly raw: string;
  readonly label: string;
  readonly text: string;
  readonly tokens: Token[];
}

/** Where a footnote is called: `[^label]`. */
export interface NoteMark {
  readonly type: "noteMark";
  readonly raw: string;
  readonly label: string;
}

export interface Formula {
  readonly type: "formula";
  readonly raw: string;
  readonly tex: string;
  readonly display: boolean;
}

/** Something shaped like a tag that the book shows as text: `<img src="a.png">`, but also `<T>`. */
export interface ForeignTag {
  readonly type: "foreignTag";
  readonly raw: string;
}

export type AnyToken = MarkedToken | Note | NoteMark | Formula | ForeignTag;
export type TokenOf<Type extends AnyToken["type"]> = Extract<AnyToken, { readonly type: Type }>;

/** Every token at any depth, in the order of the text, with its line. */
export type Lines = ReadonlyMap<Token, number>;

export function tokensOf<Type extends AnyToken["type"]>(
  lines: Lines,
  type: Type,
): readonly (readonly [token: TokenOf<Type>, line: number])[] {
  return [...lines].filter((entry): entry is [TokenOf<Type>, number] => entry[0].type === type);
}

/** The lines that a token was read from, without the blank ones after it. */
export function rawLines({ raw }: Token): readonly string[] {
  return raw.trimEnd().split("\n");
}
