// #region types
type Product = {
  readonly price: number;
  readonly tags: string[];
};

const mug: Product = { price: 6, tags: ["kitchen"] };
// #endregion

// #region changes
// @ts-expect-error price is read-only
mug.price = 5;
// @ts-expect-error so is tags
mug.tags = ["gifts"];

mug.tags.push("sale");

console.log(mug);
// #endregion
