// `items()` hands out the basket's own array, so the caller can change it,
// however private the field that holds it.
// Fails: test is not changed through
export class Basket {
  static #made = 0;
  readonly #items: string[] = [];
  readonly id = ++Basket.#made;

  add(item: string): void {
    this.#items.push(item);
  }

  items(): string[] {
    return this.#items;
  }
}
