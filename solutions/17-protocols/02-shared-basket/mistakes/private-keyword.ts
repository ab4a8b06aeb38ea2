// The items are in an ordinary property that anyone can see, as they are even
// with TypeScript's `private`, which is gone at run time.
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
