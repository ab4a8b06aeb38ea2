// Negative numbers are rounded up towards zero, as happens with `%` and
// `Math.trunc`, which both lean that way.
// Fails: test rounds a negative number down
export class Fuzzy {
  static compare(a: Fuzzy, b: Fuzzy): number {
    return a.#value - b.#value;
  }

  readonly #value: number;

  constructor(value: number) {
    this.#value = value - (value % 16);
  }

  equals(other: unknown): boolean {
    return other instanceof Fuzzy && this.#value === other.#value;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? `~${this.#value}` : this.#value;
  }
}
