// `equals` goes by what `other` converts to, and plenty of things convert to 16
// without being a `Fuzzy`.
// Fails: test equals nothing but
export class Fuzzy {
  static compare(a: Fuzzy, b: Fuzzy): number {
    return a.#value - b.#value;
  }

  readonly #value: number;

  constructor(value: number) {
    this.#value = Math.floor(value / 16) * 16;
  }

  equals(other: unknown): boolean {
    return this.#value === Number(other);
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "string" ? `~${this.#value}` : this.#value;
  }
}
