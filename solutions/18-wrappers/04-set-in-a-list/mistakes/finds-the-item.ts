// A held `undefined` looks like no match, as it does with `find`, which gives
// `undefined` for both.
// Fails: test holds falsy items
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
    return this.#items.find((held) => this.#same(held, item)) !== undefined;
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
