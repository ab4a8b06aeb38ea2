function* countdown(from: number): Generator<number> {
  for (let left = from; left > 0; left--) yield left;
}

const launch = countdown(3);
console.log([...launch], Math.max(...launch));
