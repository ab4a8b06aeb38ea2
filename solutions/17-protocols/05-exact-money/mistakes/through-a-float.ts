// Large amounts lose digits by passing through a `number`, which holds only
// about 16 of them, and no rounding brings them back.
// Fails: test is exact beyond
const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export class Money {
  static parse(text: string): Money {
    const match = /^(-?\d+)(?:\.(\d{1,2}))?$/.exec(text);
    if (match === null) throw new RangeError(`Not an amount: "${text}"`);

    return new Money(BigInt(Math.round(Number(text) * 100)));
  }

  readonly #pennies: bigint;

  constructor(pennies: bigint) {
    this.#pennies = pennies;
  }

  plus(other: Money): Money {
    return new Money(this.#pennies + other.#pennies);
  }

  split(ways: number): Money[] {
    const share = this.#pennies / BigInt(ways);
    const spare = abs(this.#pennies % BigInt(ways));
    const penny = this.#pennies < 0n ? -1n : 1n;
    return Array.from(
      { length: ways },
      (_, index) => new Money(index < spare ? share + penny : share),
    );
  }

  toString(): string {
    const sign = this.#pennies < 0n ? "-" : "";
    const digits = String(abs(this.#pennies)).padStart(3, "0");
    return `${sign}${digits.slice(0, -2)}.${digits.slice(-2)}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
