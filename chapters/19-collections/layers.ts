import { chainMap } from "./lib/chain-map.ts";

// #region layers
const flags = new Map([["retries", 0]]);
const file = new Map([["port", 8080]]);
const defaults = new Map([
  ["port", 80],
  ["retries", 3],
]);
const settings = chainMap(flags, file, defaults);

console.log(settings.get("port"), settings.get("retries"));

file.set("port", 9000);
settings.delete("retries");
console.log(settings.get("port"), settings.get("retries"));
// #endregion
