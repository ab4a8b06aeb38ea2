// The colour is quoted twice in JSON: what `toJSON` returns is a value for
// `JSON.stringify` to write, not finished JSON text.
// Fails: test is a string in JSON
export class Colour {
  readonly #channels: readonly number[];

  constructor(red: number, green: number, blue: number) {
    this.#channels = [red, green, blue];
  }

  toString(): string {
    const hex = (n: number) => n.toString(16).padStart(2, "0");
    return `#${this.#channels.map(hex).join("")}`;
  }

  toJSON(): string {
    return JSON.stringify(this.toString());
  }
}
