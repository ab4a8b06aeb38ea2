// A loop over a Trail<string> should know that it is given strings.
// Fails: type
export class Trail<T> {
  #pages: readonly T[] = [];
  #length = 0;

  visit(page: T): void {
    this.#pages = [...this.#pages.slice(0, this.#length), page];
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

  *[Symbol.iterator](): Iterator<unknown> {
    yield* this.#pages.slice(0, this.#length);
  }
}
