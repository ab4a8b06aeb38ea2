export class Trail<T> implements Iterable<T> {
  #pages: readonly T[] = [];
  // The pages from this index on are the ones that `forward` can reach.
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
    if (this.#length === this.#pages.length) return undefined;
    this.#length += 1;
    return this.#pages[this.#length - 1];
  }

  get length(): number {
    return this.#length;
  }

  // A generator keeps its own position, so loops cannot disturb each other.
  *[Symbol.iterator](): Iterator<T> {
    yield* this.#pages.slice(0, this.#length);
  }
}
