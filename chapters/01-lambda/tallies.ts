function makeTally(): (amount: number) => number {
  let total = 0;
  return (amount) => {
    total += amount;
    return total;
  };
}

const passed = makeTally();
const failed = makeTally();
const alsoPassed = passed;

console.log(passed(5), failed(1), alsoPassed(2), passed(1));
