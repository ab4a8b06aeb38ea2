// Dive Into Python, example 16.14.
// #region by-name
const name = "path";
const pending = import(`node:${name}`);
console.log("a promise:", pending instanceof Promise);

const module = await pending;
console.log(module.posix.join("reports", "may.csv"));
// #endregion
