// Some prices come out a penny low, as happens when the discount is rounded:
// half a penny more off takes the price down, not up.
// Fails: test rounds half a penny up
export type Product = { name: string; pence: number; fixedPrice: boolean };

export function salePrices(
  products: readonly Product[],
  percent: number,
): Product[] {
  return products.map((product) => {
    if (product.fixedPrice) return product;
    const saving = Math.round((product.pence * percent) / 100);
    return { ...product, pence: product.pence - saving };
  });
}
