import { todo } from "foldlings/kit";

export class Fuzzy {
  /** A comparator: smallest first, and zero for equal ones. */
  static compare(a: Fuzzy, b: Fuzzy): number {
    return todo();
  }

  readonly #value: number;

  /** Round any safe integer down to a multiple of 16. */
  constructor(value: number) {
    this.#value = value & ~0b1111;
  }

  /** True only for another Fuzzy with the same rounded number. */
  equals(other: unknown): boolean {
    return todo();
  }

  /** "~16" where a string is wanted, and 16 everywhere else. */
  [Symbol.toPrimitive](hint: string): number | string {
    return this.#value;
  }
}
