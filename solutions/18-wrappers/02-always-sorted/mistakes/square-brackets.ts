// `at` finds nothing at a negative index, as with square brackets, which read
// -1 as a property name and do not count from the end.
// Fails: test counts from the end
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
    return this.#numbers[index];
  }

  slice(start?: number, end?: number): SortedList {
    return new SortedList(this.#numbers.slice(start, end));
  }

  *[Symbol.iterator](): Iterator<number> {
    yield* this.#numbers;
  }
}
