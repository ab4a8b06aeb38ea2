export class Duration {
  static readonly zero = new Duration(0);

  static minutes(count: number): Duration {
    return new Duration(count * 60);
  }

  readonly #seconds: number;

  constructor(seconds: number) {
    this.#seconds = seconds;
  }

  plus(other: Duration): Duration {
    return new Duration(this.#seconds + other.#seconds);
  }

  toString(): string {
    return `${Math.floor(this.#seconds / 60)}m ${this.#seconds % 60}s`;
  }

  toJSON(): number {
    return this.#seconds;
  }
}
