export class Fuzzy {
  readonly #value: number;

  constructor(value: number) {
    this.#value = value & ~0b1111;
  }

  [Symbol.toPrimitive](): number {
    return this.#value;
  }
}
