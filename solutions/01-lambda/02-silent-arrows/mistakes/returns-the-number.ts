// `toReceipt` gives the bare number and makes no object, as happens when braces
// straight after `=>` are read as a block.
// Fails: test toReceipt gives an object
export const orderTotal = (price: number, quantity: number) => {
  const goods = price * quantity;
  return goods + (goods >= 50 ? 0 : 5);
};

export const toReceipt = (total: number) => {
  return total;
};
