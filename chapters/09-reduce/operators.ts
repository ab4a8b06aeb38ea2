type Operator = (a: number, b: number) => number;

const operators: Record<string, Operator> = {
  add: (a, b) => a + b,
  multiply: (a, b) => a * b,
  max: (a, b) => Math.max(a, b),
};

for (const [name, operator] of Object.entries(operators)) {
  console.log(name, [2, 5, 3].reduce(operator));
}
