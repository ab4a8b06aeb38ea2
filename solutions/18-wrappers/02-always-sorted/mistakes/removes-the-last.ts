// Removing a missing number takes out the last one: a failed search gives -1,
// which `splice` reads as "the last".
// Fails: test removes nothing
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

    this.#numbers.splice(index, 1);
    return index !== -1;
  }

  get length(): number {
    return this.#numbers.length;
  }

  at(index: number): number | undefined {
    return this.#numbers.at(index);
  }

  slice(start?: number, end?: number): SortedList {
    return new SortedList(this.#numbers.slice(start, end));
  }

  *[Symbol.iterator](): Iterator<number> {
    yield* this.#numbers;
  }
}
