// `forward()` takes an `undefined` page for the end of the trail, but a page
// may be any value, so reading one cannot show where the end is.
// Fails: test treats undefined as a page
export class Trail<T> implements Iterable<T> {
  #pages: readonly T[] = [];
  #length = 0;

  visit(page: T): void {
    this.#pages = [...this, page];
    this.#length += 1;
  }

  back(): T | undefined {
    if (this.#length <= 1) return undefined;
    this.#length -= 1;
    return this.#pages[this.#length - 1];
  }

  forward(): T | undefined {
    if (this.#pages[this.#length] === undefined) return undefined;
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
