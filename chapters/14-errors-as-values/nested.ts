import { parsePort, unreserved } from "./lib/port.ts";
import { map } from "./lib/result.ts";

// #region nested
const checked = map(parsePort("80"), unreserved);

console.log(checked.ok);
console.log(checked);
// #endregion
