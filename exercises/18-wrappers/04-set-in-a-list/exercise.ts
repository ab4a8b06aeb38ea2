import { todo } from "foldlings/kit";
import { BaseSet } from "./fixtures/base-set.ts";

/** A set that compares its items with `same`. Replace every `any`. */
export class ListSet<T> extends BaseSet<T> {
  readonly #same: (a: T, b: T) => boolean;

  /** Keep the first of any items that are the same, in the order they came. */
  constructor(items: Iterable<T>, same: (a: T, b: T) => boolean) {
    super();
    this.#same = same;
    todo();
  }

  has(item: any): boolean {
    return todo();
  }

  get size(): number {
    return todo();
  }

  [Symbol.iterator](): Iterator<any> {
    return todo();
  }

  protected from(items: Iterable<T>): ListSet<T> {
    return new ListSet(items, this.#same);
  }
}
