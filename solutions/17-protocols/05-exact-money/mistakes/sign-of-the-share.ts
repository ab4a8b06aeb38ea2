// The spare pennies of a tiny debt come out positive, as when their sign is
// copied from a share of 0, which has none.
// Fails: test fewer pennies than parts
const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export class Money {
  static parse(text: string): Money {
    const match = /^(-?\d+)(?:\.(\d{1,2}))?$/.exec(text);
    if (match === null) throw new RangeError(`Not an amount: "${text}"`);
    const [, whole, fraction = ""] = match;
    return new Money(BigInt(whole + fraction.padEnd(2, "0")));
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
    const penny = share < 0n ? -1n : 1n;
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
