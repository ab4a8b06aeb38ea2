// Repeats by the standard of `same` are kept, as they are by a built-in `Set`,
// which has its own idea of sameness.
// Fails: test keeps the first
import { BaseSet } from "./fixtures/base-set.ts";

export class ListSet<T> extends BaseSet<T> {
  readonly #same: (a: T, b: T) => boolean;
  readonly #items: T[] = [];

  constructor(items: Iterable<T>, same: (a: T, b: T) => boolean) {
    super();
    this.#same = same;
    for (const item of new Set(items)) {
      this.#items.push(item);
    }
  }

  has(item: T): boolean {
    return this.#items.some((held) => this.#same(held, item));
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
