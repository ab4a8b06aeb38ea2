function quote(prices: readonly number[]): number {
  let total = 4; // delivery
  for (const price of prices) total += price;
  return total;
}

const basket = [20, 6];

console.log(quote(basket), quote(basket), quote(basket));
console.log(basket);
