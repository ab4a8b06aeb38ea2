// A channel below 16 comes out as a single digit, because `toString(16)` writes
// no leading zero.
// Fails: test gives every channel two digits
export class Colour {
  readonly #channels: readonly number[];

  constructor(red: number, green: number, blue: number) {
    this.#channels = [red, green, blue];
  }

  toString(): string {
    const hex = (n: number) => n.toString(16);
    return `#${this.#channels.map(hex).join("")}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
