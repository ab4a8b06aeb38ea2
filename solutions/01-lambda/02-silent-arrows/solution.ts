// Several statements need a block, and a block needs `return`. With the return
// type written down, TypeScript will notice if it goes missing again.
export const orderTotal = (price: number, quantity: number): number => {
  const goods = price * quantity;
  const delivery = goods >= 50 ? 0 : 5;
  return goods + delivery;
};

// The parentheses make the braces an object. `{ total }` is short for
// `{ total: total }`.
export const toReceipt = (total: number): { total: number } => ({ total });
