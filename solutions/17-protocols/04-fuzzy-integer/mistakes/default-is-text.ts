// `+` is given the text, because its hint is neither `"number"` nor `"string"`,
// but a third one, `"default"`.
// Fails: test is a number to +
export class Fuzzy {
  static compare(a: Fuzzy, b: Fuzzy): number {
    return a.#value - b.#value;
  }

  readonly #value: number;

  constructor(value: number) {
    this.#value = Math.floor(value / 16) * 16;
  }

  equals(other: unknown): boolean {
    return other instanceof Fuzzy && this.#value === other.#value;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint !== "number" ? `~${this.#value}` : this.#value;
  }
}
