// There is a third hint, "default", and it is the one that + gives.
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
