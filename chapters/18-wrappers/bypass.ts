class Prices extends Array<number> {
  override push(...prices: number[]): number {
    return super.push(...prices.filter((price) => price >= 0));
  }
}

const prices = new Prices();
prices.push(5, -5);
console.log([...prices]);

prices.unshift(-1);
prices[1] = -2;
console.log([...prices]);
