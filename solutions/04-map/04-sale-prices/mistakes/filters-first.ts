// Products with a fixed price are dropped from the result, but they are only
// exempt from the discount and are for sale like the rest.
// Fails: test keeps a fixed-price product
export type Product = { name: string; pence: number; fixedPrice: boolean };

export function salePrices(
  products: readonly Product[],
  percent: number,
): Product[] {
  return products
    .filter((product) => !product.fixedPrice)
    .map((product) => ({
      ...product,
      pence: Math.round((product.pence * (100 - percent)) / 100),
    }));
}
