// The field is private, but the caller now holds the very same array.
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
