// Dive Into Python, example 16.12.
// #region lambda
const toModuleName = (file: string): string =>
  file.slice(0, file.lastIndexOf("."));

console.log(toModuleName("romantest.py"));
console.log(toModuleName("pluraltest.ts"));
// #endregion
