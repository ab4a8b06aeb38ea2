function curry<A, B, Result>(fn: (a: A, b: B) => Result) {
  return (a: A) => (b: B) => fn(a, b);
}

const discount = (percent: number, pence: number): number =>
  pence - (pence * percent) / 100;

const percentOff = curry(discount);

console.log(percentOff(25)(2000));
console.log([2000, 500].map(percentOff(10)));
