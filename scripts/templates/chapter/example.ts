// #region prices
const pence = [250, 1099];
console.log(pence.map((amount) => amount / 100));
// #endregion
