// TypeScript's `private` goes with the types, leaving an ordinary property.
// Fails: test shows nothing but its id
export class Basket {
  static #made = 0;
  private readonly list: string[] = [];
  readonly id = ++Basket.#made;

  add(item: string): void {
    this.list.push(item);
  }

  items(): string[] {
    return [...this.list];
  }
}
