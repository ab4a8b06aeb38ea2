export type Product = { name: string; pence: number; fixedPrice: boolean };

/**
 * Give every product, with `percent` taken off those with no fixed price.
 * The sums are right, but this version changes the caller's products.
 * Rewrite it with `map` and no loop, keeping all their other properties.
 */
export function salePrices(
  products: readonly Product[],
  percent: number,
): Product[] {
  const sale: Product[] = [];
  for (const product of products) {
    if (!product.fixedPrice) {
      product.pence = Math.round((product.pence * (100 - percent)) / 100);
    }
    sale.push(product);
  }
  return sale;
}
