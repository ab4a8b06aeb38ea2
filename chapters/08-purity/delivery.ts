function quote(prices: number[]): number {
  prices.push(4); // delivery
  let total = 0;
  for (const price of prices) total += price;
  return total;
}

const basket = [20, 6];

console.log(quote(basket), quote(basket), quote(basket));
console.log(basket);
