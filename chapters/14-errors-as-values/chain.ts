import { parsePort, unreserved } from "./lib/port.ts";
import { flatMap, map, type Result } from "./lib/result.ts";

// #region chain
function address(text: string): Result<string, string> {
  const port = flatMap(parsePort(text), unreserved);
  return map(port, (n) => `example.com:${n}`);
}

for (const text of ["8080", "80", "http"]) console.log(address(text));
// #endregion
