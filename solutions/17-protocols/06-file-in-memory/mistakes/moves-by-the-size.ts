// `read` moves the position by the size asked for, though near the end it gets
// fewer characters than that.
// Fails: test moves only as far
export class MemoryFile implements Iterable<string> {
  #text: string;
  #position = 0;

  constructor(text = "") {
    this.#text = text;
  }

  read(size = -1): string {
    const end = size < 0 ? undefined : this.#position + size;
    const text = this.#text.slice(this.#position, end);
    this.#position = end ?? this.#text.length;
    return text;
  }

  readline(): string {
    const newline = this.#text.indexOf("\n", this.#position);
    return newline < 0 ? this.read() : this.read(newline + 1 - this.#position);
  }

  write(text: string): number {
    if (text === "") return 0;
    const start = this.#position;
    const before = this.#text.slice(0, start).padEnd(start, "\0");
    this.#text = before + text + this.#text.slice(start + text.length);
    this.#position += text.length;
    return text.length;
  }

  tell(): number {
    return this.#position;
  }

  seek(position: number): void {
    if (position < 0) throw new RangeError(`Negative position: ${position}`);
    this.#position = position;
  }

  toString(): string {
    return this.#text;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (let line = this.readline(); line !== ""; line = this.readline()) {
      yield line;
    }
  }
}
