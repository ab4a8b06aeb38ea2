const amounts = [12, 30, 8];

let total = 0;
for (const amount of amounts) {
  total = total + amount;
}
console.log("loop:", total);

const folded = amounts.reduce((sum, amount) => sum + amount, 0);
console.log("reduce:", folded);
