// An `end` of 0 is treated as no end at all, as happens with `||`: 0 is falsy,
// but it is an index like any other.
// Fails: test empty slice for an end of 0
const ascending = (a: number, b: number): number => a - b;

export class SortedList implements Iterable<number> {
  readonly #numbers: number[];

  constructor(numbers: Iterable<number> = []) {
    this.#numbers = [...numbers].sort(ascending);
  }

  add(n: number): void {
    this.#numbers.push(n);
    this.#numbers.sort(ascending);
  }

  remove(n: number): boolean {
    const index = this.#numbers.indexOf(n);
    if (index === -1) return false;
    this.#numbers.splice(index, 1);
    return true;
  }

  get length(): number {
    return this.#numbers.length;
  }

  at(index: number): number | undefined {
    return this.#numbers.at(index);
  }

  slice(start?: number, end?: number): SortedList {
    return new SortedList(this.#numbers.slice(start, end || this.length));
  }

  *[Symbol.iterator](): Iterator<number> {
    yield* this.#numbers;
  }
}
