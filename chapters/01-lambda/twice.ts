function twice<T>(step: (value: T) => T): (value: T) => T {
  return (value) => step(step(value));
}

const quadruple = twice((n: number) => n * 2);
const nest = twice((text: string) => `[${text}]`);

console.log(quadruple(5));
console.log(nest("suite"));

// @ts-expect-error quadruple was made for numbers
console.log(quadruple("five"));
