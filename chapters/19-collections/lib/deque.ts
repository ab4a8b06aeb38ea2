export class Deque<T> implements Iterable<T> {
  // #region ends
  readonly #items = new Map<number, T>();
  #front = 0;

  pushBack(item: T): void {
    this.#items.set(this.#front + this.size, item);
    if (this.size > this.maxLength) this.popFront();
  }

  pushFront(item: T): void {
    this.#items.set(--this.#front, item);
    if (this.size > this.maxLength) this.popBack();
  }

  popFront(): T | undefined {
    return this.#take(this.#front++);
  }

  popBack(): T | undefined {
    return this.#take(this.#front + this.size - 1);
  }
  // #endregion

  readonly maxLength: number;

  constructor(items: Iterable<T> = [], maxLength = Infinity) {
    this.maxLength = maxLength;
    for (const item of items) this.pushBack(item);
  }

  get size(): number {
    return this.#items.size;
  }

  /** Moves items from the back to the front, or the other way if negative. */
  rotate(steps: number): void {
    if (this.size === 0) return;
    // The casts are safe, since a deque that is not empty has an item to pop.
    const turns = steps % this.size;
    for (let n = 0; n < turns; n++) this.pushFront(this.popBack() as T);
    for (let n = 0; n > turns; n--) this.pushBack(this.popFront() as T);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let n = 0; n < this.size; n++) {
      yield this.#items.get(this.#front + n) as T;
    }
  }

  #take(position: number): T | undefined {
    const item = this.#items.get(position);
    this.#items.delete(position);
    return item;
  }
}
