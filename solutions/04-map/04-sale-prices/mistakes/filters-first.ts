// A product with a fixed price is still for sale, so it must not be dropped.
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
