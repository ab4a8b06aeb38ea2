// `back()` steps off the first page and leaves the trail empty, though there is
// no page before the first to move to.
// Fails: test stays put
export class Trail<T> implements Iterable<T> {
  #pages: readonly T[] = [];
  #length = 0;

  visit(page: T): void {
    this.#pages = [...this, page];
    this.#length += 1;
  }

  back(): T | undefined {
    if (this.#length === 0) return undefined;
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
