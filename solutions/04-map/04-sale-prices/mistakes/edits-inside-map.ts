// The new prices are written into the caller's own products: `map` makes a new
// array, but it does not copy the objects in it.
// Fails: test leaves the catalogue unchanged
export type Product = { name: string; pence: number; fixedPrice: boolean };

export function salePrices(
  products: readonly Product[],
  percent: number,
): Product[] {
  return products.map((product) => {
    if (!product.fixedPrice) {
      product.pence = Math.round((product.pence * (100 - percent)) / 100);
    }
    return product;
  });
}
