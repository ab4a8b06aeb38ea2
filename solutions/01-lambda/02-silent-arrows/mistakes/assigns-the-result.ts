// `orderTotal` gives `undefined`, because working a value out inside a block,
// or storing it there, does not hand it to the caller.
// Fails: test orderTotal hands back its result
export const orderTotal = (price: number, quantity: number) => {
  const goods = price * quantity;
  const total = goods + (goods >= 50 ? 0 : 5);
};

export const toReceipt = (total: number) => ({ total });
