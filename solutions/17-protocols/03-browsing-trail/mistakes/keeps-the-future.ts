// A visit after going back keeps the pages ahead, so the new page queues up
// behind them.
// Fails: test forgets the pages ahead
export class Trail<T> implements Iterable<T> {
  #pages: readonly T[] = [];
  #length = 0;

  visit(page: T): void {
    this.#pages = [...this.#pages, page];
    this.#length += 1;
  }

  back(): T | undefined {
    if (this.#length <= 1) return undefined;
    this.#length -= 1;
    return this.#pages[this.#length - 1];
  }

  forward(): T | undefined {
    if (this.#length === this.#pages.length) return undefined;
    this.#length += 1;
    return this.#pages[this.#length - 1];
  }

  get length(): number {
    return this.#length;
  }

  *[Symbol.iterator](): Iterator<T> {
    yield* this.#pages.slice(0, this.#length);
  }
}
