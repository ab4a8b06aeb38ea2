// `same` is handed more than two arguments: methods such as `some` also pass an
// index, which lands in any third parameter.
// Fails: test two items and no more
import { BaseSet } from "./fixtures/base-set.ts";

export class ListSet<T> extends BaseSet<T> {
  readonly #same: (a: T, b: T) => boolean;
  readonly #items: T[] = [];

  constructor(items: Iterable<T>, same: (a: T, b: T) => boolean) {
    super();
    this.#same = same;
    for (const item of items) {
      if (!this.has(item)) this.#items.push(item);
    }
  }

  has(item: T): boolean {
    return this.#items.some(this.#same.bind(null, item));
  }

  get size(): number {
    return this.#items.length;
  }

  *[Symbol.iterator](): Iterator<T> {
    yield* this.#items;
  }

  protected from(items: Iterable<T>): ListSet<T> {
    return new ListSet(items, this.#same);
  }
}
