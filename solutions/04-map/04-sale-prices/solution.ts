export type Product = { name: string; pence: number; fixedPrice: boolean };

export function salePrices(
  products: readonly Product[],
  percent: number,
): Product[] {
  // Only a product whose price changes needs a copy. Spreading it carries over
  // properties that this function has never heard of.
  return products.map((product) => {
    if (product.fixedPrice) return product;
    const pence = Math.round((product.pence * (100 - percent)) / 100);
    return { ...product, pence };
  });
}
