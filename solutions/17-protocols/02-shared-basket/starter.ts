/**
 * Repair it: each basket has its own private items, which only `add` can
 * change, and an id that is one more than the last basket's.
 */
export class Basket {
  static #items: string[] = [];
  made = 0;
  readonly id = ++this.made;

  add(item: string): void {
    Basket.#items.push(item);
  }

  items(): string[] {
    return Basket.#items;
  }
}
