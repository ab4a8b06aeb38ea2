import { show } from "foldlings/kit";
import { parsePort } from "./lib/port.ts";
import { err, ok, type Result } from "./lib/result.ts";

// #region collect
function collect<T, E>(results: readonly Result<T, E>[]): Result<T[], E[]> {
  const values = results.flatMap((r) => (r.ok ? [r.value] : []));
  const errors = results.flatMap((r) => (r.ok ? [] : [r.error]));
  return errors.length === 0 ? ok(values) : err(errors);
}

console.log(show(collect(["8080", "3000"].map(parsePort))));
console.log(show(collect(["8080", "http", "3000", "eighty"].map(parsePort))));
// #endregion
