import { todo } from "foldlings/kit";

/** A browser's history. Write the methods, and replace every `any`. */
export class Trail<T> {
  /** Add a page after the current one, and forget any that were ahead. */
  visit(page: any): void {
    todo();
  }

  /** Move back and return that page, or stay put and return undefined. */
  back(): any {
    return todo();
  }

  /** The same, in the other direction. */
  forward(): any {
    return todo();
  }

  /** How many pages a loop would give. */
  get length(): number {
    return todo();
  }

  /** The pages from the first up to the current one. */
  [Symbol.iterator](): Iterator<any> {
    return todo();
  }
}
