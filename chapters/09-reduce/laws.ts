import fc from "fast-check";

type Monoid<T> = { empty: T; combine: (a: T, b: T) => T };

function obeysLaws({ empty, combine }: Monoid<number>): boolean {
  const n = fc.integer({ min: -99, max: 99 });
  const laws = fc.property(n, n, n, (a, b, c) => {
    const identity = combine(empty, a) === a && combine(a, empty) === a;
    const associative = combine(combine(a, b), c) === combine(a, combine(b, c));
    return identity && associative;
  });
  return !fc.check(laws, { seed: 1 }).failed;
}

console.log("add:", obeysLaws({ empty: 0, combine: (a, b) => a + b }));
console.log("subtract:", obeysLaws({ empty: 0, combine: (a, b) => a - b }));
console.log("max from 0:", obeysLaws({ empty: 0, combine: Math.max }));
console.log(0.1 + 0.2 + 0.3, 0.1 + (0.2 + 0.3));
