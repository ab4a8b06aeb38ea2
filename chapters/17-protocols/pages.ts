class Pages implements Iterable<number> {
  readonly #first: number;
  readonly #last: number;

  constructor(first: number, last: number) {
    this.#first = first;
    this.#last = last;
  }

  get length(): number {
    return Math.max(0, this.#last - this.#first + 1);
  }

  *[Symbol.iterator](): Generator<number> {
    for (let page = this.#first; page <= this.#last; page++) yield page;
  }
}

const preface = new Pages(7, 10);
const [opening] = preface;

console.log(opening, [...preface], preface.length);
