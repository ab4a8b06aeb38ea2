// Stepping back from slot 0 gives a negative slot: `-1 % 3` is -1, and an array
// takes that index without complaint.
// Fails: test wraps round from the first slot
export class Ring<T> implements Iterable<T> {
  readonly #slots: T[];
  #front = 0;
  #size = 0;

  constructor(capacity: number) {
    this.#slots = new Array(capacity);
  }

  get size(): number {
    return this.#size;
  }

  /** The slot that is `offset` places after the front. */
  #slot(offset: number): number {
    return (this.#front + offset) % this.#slots.length;
  }

  pushBack(item: T): void {
    if (this.#slots.length === 0) return;
    if (this.#size === this.#slots.length) this.popFront();
    this.#slots[this.#slot(this.#size)] = item;
    this.#size++;
  }

  popFront(): T | undefined {
    if (this.#size === 0) return undefined;
    const item = this.#slots[this.#front];
    this.#front = this.#slot(1);
    this.#size--;
    return item;
  }

  /** If the ring is full, the item at the back is dropped. */
  pushFront(item: T): void {
    if (this.#slots.length === 0) return;
    if (this.#size === this.#slots.length) this.popBack();
    this.#front = this.#slot(-1);
    this.#slots[this.#front] = item;
    this.#size++;
  }

  /** Gives undefined if the ring is empty. */
  popBack(): T | undefined {
    if (this.#size === 0) return undefined;
    this.#size--;
    return this.#slots[this.#slot(this.#size)];
  }

  /** Moves `steps` items from back to front, or the other way if negative. */
  rotate(steps: number): void {
    if (this.#size === 0) return;
    const turns = ((steps % this.#size) + this.#size) % this.#size;
    for (let n = 0; n < turns; n++) this.pushFront(this.popBack() as T);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let n = 0; n < this.#size; n++) yield this.#slots[this.#slot(n)];
  }
}
