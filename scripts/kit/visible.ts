const EMOJI: RegExp = /\p{ExtPict}\p{EMod}?\ufe0f?(?:\u200d\p{ExtPict}\p{EMod}?\ufe0f?)*/u;
const UNSEEN: RegExp = /(?![ \n\t])[\p{Cc}\p{Cf}\p{Z}\p{DI}\u2800]/u;
/** An accent typed apart from its letter, or a Cyrillic letter in a Latin word. */
const DISGUISED: RegExp =
  /(?<=[a-zA-Z])[\u0300-\u036f]|(?<=[a-zA-Z]\p{L}?\p{L}?)\p{sc=Cyrl}|\p{sc=Cyrl}(?=\p{L}?\p{L}?[a-zA-Z])/u;
const SUSPECT: RegExp = new RegExp(`(${EMOJI.source})|${UNSEEN.source}|${DISGUISED.source}`, "gu");

export function codePoint(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).padStart(4, "0");
}

/** Writes as an escape each character that a reader would miss, or take for another. */
export function visible(text: string): string {
  return text.replace(SUSPECT, (character, emoji?: string) => {
    const code = codePoint(character);
    return emoji ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code}`);
  });
}
