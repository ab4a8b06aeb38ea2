// Dive Into Python, examples 16.8 and 16.9.
// #region names
const listing = [
  "README.md",
  "apihelpertest.ts",
  "kgptest.ts",
  "latest-ts",
  "odbchelpertest.ts",
  "pluraltest.ts",
  "roman.ts",
  "romantest.ts",
  "romantest.ts.bak",
  "SoundexTest.TS",
];

const pattern = /test\.ts$/i;
const isTestFile = (name: string): boolean => pattern.test(name);

const filtered = listing.filter(isTestFile);
console.log(`filter:\n  ${filtered.join("\n  ")}`);

const joined = listing.flatMap((name) => (isTestFile(name) ? [name] : []));
console.log(`flatMap:\n  ${joined.join("\n  ")}`);
// #endregion
