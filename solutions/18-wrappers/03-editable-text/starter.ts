import { todo } from "foldlings/kit";

export class EditableText {
  #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  get length(): number {
    return todo();
  }

  /** As a string's slice, but giving a new EditableText. */
  slice(start?: number, end?: number): EditableText {
    return todo();
  }

  /**
   * Swap what slice(start, end) would give for `text`, and return this object.
   * If that slice is empty, the text goes in at `start`.
   */
  replace(start: number, end: number, text: string | EditableText): this {
    return todo();
  }

  toString(): string {
    return todo();
  }
}
