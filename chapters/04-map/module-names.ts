// Dive Into Python, example 16.12.
// #region names
const files = [
  "apihelpertest.ts",
  "kgptest.ts",
  "odbchelpertest.ts",
  "pluraltest.ts",
  "romantest.ts",
  "soundextest.ts",
];

const moduleNames = files.map((file) => file.slice(0, -".ts".length));
console.log(moduleNames.join("\n"));
// #endregion
