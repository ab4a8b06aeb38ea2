/**
 * Make a colour appear as "#ff8000" in template strings and in JSON.
 * `n.toString(16)` writes a number in hexadecimal.
 */
export class Colour {
  readonly #channels: readonly number[];

  constructor(red: number, green: number, blue: number) {
    this.#channels = [red, green, blue];
  }
}
