function balances(opening: number, payments: readonly number[]): number[] {
  let balance = opening;
  const history = [balance];
  for (const payment of payments) {
    balance += payment;
    history.push(balance);
  }
  return history;
}

console.log(balances(100, [-30, -90, 50]));
