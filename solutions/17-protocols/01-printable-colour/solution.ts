export class Colour {
  readonly #channels: readonly number[];

  constructor(red: number, green: number, blue: number) {
    this.#channels = [red, green, blue];
  }

  toString(): string {
    const hex = (n: number) => n.toString(16).padStart(2, "0");
    return `#${this.#channels.map(hex).join("")}`;
  }

  // JSON.stringify never calls toString, so it has to be pointed there.
  toJSON(): string {
    return this.toString();
  }
}
