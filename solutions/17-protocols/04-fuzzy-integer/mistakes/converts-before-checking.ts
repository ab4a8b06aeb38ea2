// `equals` converts `other` before it knows that it is a `Fuzzy`, and
// converting some values, such as a symbol, throws.
// Fails: test does not throw on a value that cannot
export class Fuzzy {
  static compare(a: Fuzzy, b: Fuzzy): number {
    return a.#value - b.#value;
  }

  readonly #value: number;

  constructor(value: number) {
    this.#value = Math.floor(value / 16) * 16;
  }

  equals(other: unknown): boolean {
    return Number(other) === this.#value && other instanceof Fuzzy;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? `~${this.#value}` : this.#value;
  }
}
