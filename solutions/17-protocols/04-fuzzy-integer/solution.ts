export class Fuzzy {
  static compare(a: Fuzzy, b: Fuzzy): number {
    return a.#value - b.#value;
  }

  readonly #value: number;

  constructor(value: number) {
    // Dividing a float by a power of two is exact, and has no 32-bit limit.
    this.#value = Math.floor(value / 16) * 16;
  }

  equals(other: unknown): boolean {
    return other instanceof Fuzzy && this.#value === other.#value;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? `~${this.#value}` : this.#value;
  }
}
