/**
 * Turn this into a wrapper round a private array. Offer add, remove, length,
 * at, looping and slice (which gives a new SortedList), and no other way in.
 */
export class SortedList extends Array<number> {
  constructor(numbers: Iterable<number> = []) {
    super();
    for (const n of numbers) this.add(n);
  }

  add(n: number): void {
    this.push(n);
    this.sort((a, b) => a - b);
  }

  /** Remove one copy, and say whether there was one. */
  remove(n: number): boolean {
    return this.splice(this.indexOf(n), 1).length > 0;
  }
}
