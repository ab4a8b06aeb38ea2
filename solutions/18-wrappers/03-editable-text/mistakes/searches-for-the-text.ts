// The text to remove is found by searching, as a string's `replace` does, and
// the first match may not be the one at `start`.
// Fails: test replaces at the index
export class EditableText {
  #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  get length(): number {
    return this.#text.length;
  }

  slice(start?: number, end?: number): EditableText {
    return new EditableText(this.#text.slice(start, end));
  }

  replace(start: number, end: number, text: string | EditableText): this {
    const before = this.#text.slice(0, start);
    const removed = this.#text.slice(start, end);
    const after = this.#text.slice(before.length + removed.length);
    this.#text =
      removed === ""
        ? `${before}${text}${after}`
        : this.#text.replace(removed, () => `${text}`);
    return this;
  }

  toString(): string {
    return this.#text;
  }
}
