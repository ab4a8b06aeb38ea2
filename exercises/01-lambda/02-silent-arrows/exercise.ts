/**
 * Repair this. It should give the cost of the goods plus 5 for delivery,
 * which is free from 50 upwards.
 *
 * @example orderTotal(10, 2) // 25
 */
export const orderTotal = (price: number, quantity: number) => {
  const goods = price * quantity;
  const delivery = goods >= 50 ? 0 : 5;
  goods + delivery;
};

/**
 * Repair this too. It should give an object that holds the total.
 *
 * @example toReceipt(25) // { total: 25 }
 */
export const toReceipt = (total: number) => {
  total;
};
