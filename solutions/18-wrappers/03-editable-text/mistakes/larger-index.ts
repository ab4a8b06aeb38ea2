// `start` and `end` are compared as plain numbers, but a negative index is the
// smaller number even when it is the later position.
// Fails: test counts negative indices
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
    const after = this.#text.slice(Math.max(start, end));
    this.#text = `${before}${text}${after}`;
    return this;
  }

  toString(): string {
    return this.#text;
  }
}
