import { todo } from "foldlings/kit";

/** Text with a position. At or past the end, reads give "" and do not move. */
export class MemoryFile {
  #text: string;

  constructor(text = "") {
    this.#text = text;
  }

  /** Up to `size` characters. No size, or a negative one, means the rest. */
  read(size?: number): string {
    return todo();
  }

  /** Up to and including the next "\n", or the rest if there is none. */
  readline(): string {
    return todo();
  }

  /**
   * Overwrite at the position, move past the text and return its length.
   * Fill any gap with "\0", unless the text is empty.
   */
  write(text: string): number {
    return todo();
  }

  tell(): number {
    return todo();
  }

  /** Past the end is allowed. A negative position throws a RangeError. */
  seek(position: number): void {
    todo();
  }

  /** The whole text, wherever the position is. */
  toString(): string {
    return todo();
  }

  /** The remaining lines, read one at a time. */
  [Symbol.iterator](): Iterator<string> {
    return todo();
  }
}
