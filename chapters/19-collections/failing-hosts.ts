import { DefaultMap } from "./lib/default-map.ts";

// #region hosts
const errors = new DefaultMap<string, string[]>(() => []);

errors.get("web").push("timeout");
errors.get("db").push("disk full");
errors.get("web").push("refused");

if (errors.get("cache").length === 0) console.log("cache is healthy");

console.log("web:", errors.get("web"));
console.log("hosts with errors:", [...errors.keys()]);
// #endregion
