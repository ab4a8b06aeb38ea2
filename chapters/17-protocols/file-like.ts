interface Seekable {
  read(size: number): string;
  tell(): number;
  seek(position: number): void;
}

function peek(file: Seekable, size: number): string {
  const start = file.tell();
  const text = file.read(size);
  file.seek(start);
  return text;
}

class TextReader implements Seekable {
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    this.#text = text;
  }

  read(size: number): string {
    const text = this.#text.slice(this.#position, this.#position + size);
    this.#position += text.length;
    return text;
  }

  tell(): number {
    return this.#position;
  }

  seek(position: number): void {
    this.#position = position;
  }
}

const file = new TextReader("%PDF-1.7");
console.log(peek(file, 4), file.tell());
console.log(file.read(100), file.tell());
