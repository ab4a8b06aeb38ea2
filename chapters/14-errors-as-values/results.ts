import { parsePort } from "./lib/port.ts";

// #region results
const results = ["8080", "http", "3000"].map(parsePort);

for (const result of results) {
  console.log(result.ok ? result.value : result.error);
}

// @ts-expect-error There is no value until you have checked `ok`.
console.log(results[1].value);
// #endregion
