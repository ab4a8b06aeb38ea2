import { todo } from "foldlings/kit";

/** An exact amount, which never changes. */
export class Money {
  /** Read "12", "4.5" or "-0.05". Throw a RangeError for any other form. */
  static parse(text: string): Money {
    return todo();
  }

  readonly #pennies: bigint;

  constructor(pennies: bigint) {
    this.#pennies = pennies;
  }

  plus(other: Money): Money {
    return todo();
  }

  /** Parts within a penny of each other, those furthest from zero first. */
  split(ways: number): Money[] {
    return todo();
  }

  /** Two decimal places, as in "-0.05". JSON should get the same text. */
  toString(): string {
    return todo();
  }
}
