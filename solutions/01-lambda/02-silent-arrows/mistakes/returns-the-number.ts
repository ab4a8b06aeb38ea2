// Adding `return` inside the braces returns the number. They were a block all
// along, so no object is made.
// Fails: test toReceipt gives an object
export const orderTotal = (price: number, quantity: number) => {
  const goods = price * quantity;
  return goods + (goods >= 50 ? 0 : 5);
};

export const toReceipt = (total: number) => {
  return total;
};
