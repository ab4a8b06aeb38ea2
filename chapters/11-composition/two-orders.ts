function pipe<T>(value: T, ...steps: ((value: T) => T)[]): T {
  return steps.reduce((result, step) => step(result), value);
}

function compose<T>(...steps: ((value: T) => T)[]): (value: T) => T {
  return (value) => steps.reduceRight((result, step) => step(result), value);
}

const halfPrice = (pence: number): number => pence / 2;
const addPostage = (pence: number): number => pence + 300;

console.log(pipe(2000, halfPrice, addPostage));
console.log(compose(halfPrice, addPostage)(2000));
