import type { TokenizerThis } from "marked";
import type { Note, NoteMark } from "./tokens.ts";

// marked-footnote keeps its notes within one parse, and drops unused and repeated ones unseen.
// A task is shown in pieces that share their notes, and a dropped note needs a warning.

export const NOTE_START: RegExp = / {0,3}\[\^([^\]\n]+)\]:[ \t]*/;
const BLOCK_START: RegExp =
  / {0,3}(?:#{1,6}\s|>|```|~~~|\$\$|[-*+]\s|\d+[.)]\s|[-*_]{3}|<\/?details|<!--)/;
const INDENTED: string = String.raw`(?:\n[ \t]*(?=\n))*\n(?: {4}|\t).*`;
const RUN_ON: string = String.raw`\n(?!${NOTE_START.source}|${BLOCK_START.source})[ \t]*\S.*`;
const NOTE: RegExp = new RegExp(`^${NOTE_START.source}(.*(?:${INDENTED}|${RUN_ON})*)`);
/** With an address after it, it is a link whose words begin with a caret. */
const MARK: RegExp = /^\[\^([^[\]\n]+)\](?!\([^\s()]*[./#][^\s()]*\))/;

export function readNote(this: TokenizerThis, source: string): Note | undefined {
  const [raw, label = "", body = ""] = NOTE.exec(source) ?? [];
  if (raw === undefined) return undefined;
  const text = body.replace(/\n(?: {4}|\t)/g, "\n");
  const { state } = this.lexer;
  const { top } = state;
  // Otherwise a note written in a list would have no paragraphs.
  state.top = true;
  const tokens = this.lexer.blockTokens(text, []);
  state.top = top;
  return { type: "note", raw, label: label.toLowerCase(), text, tokens };
}

export function readNoteMark(this: TokenizerThis, source: string): NoteMark | undefined {
  const [raw, label = ""] = MARK.exec(source) ?? [];
  if (raw === undefined || this.lexer.state.inLink) return undefined;
  return { type: "noteMark", raw, label: label.toLowerCase() };
}
