// #region order
class Floor {
  static compare(a: Floor, b: Floor): number {
    return a.#level - b.#level;
  }

  readonly #level: number;

  constructor(level: number) {
    this.#level = level;
  }

  equals(other: Floor): boolean {
    return Floor.compare(this, other) === 0;
  }

  toString(): string {
    return `F${this.#level}`;
  }
}

const calls = [10, 9, 1, 9].map((level) => new Floor(level));

console.log(calls[1].equals(calls[3]));
console.log(calls.toSorted().join(" "));
console.log(calls.toSorted(Floor.compare).join(" "));
console.log(new Set(calls.map(String)).size);
// #endregion
