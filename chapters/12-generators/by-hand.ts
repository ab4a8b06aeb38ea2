function countdown(from: number): Iterable<number> {
  return {
    [Symbol.iterator](): Iterator<number> {
      let left = from;
      return {
        next: () =>
          left > 0
            ? { value: left--, done: false }
            : { value: undefined, done: true },
      };
    },
  };
}

const launch = countdown(3);
console.log([...launch], Math.max(...launch));
