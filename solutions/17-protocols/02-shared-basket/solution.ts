export class Basket {
  // One counter for the class, and one array for each instance.
  static #made = 0;
  readonly #items: string[] = [];
  readonly id = ++Basket.#made;

  add(item: string): void {
    this.#items.push(item);
  }

  items(): string[] {
    // The # hides the field, but not an array that has been handed out.
    return [...this.#items];
  }
}
