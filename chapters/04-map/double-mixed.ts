// Dive Into Python, example 16.11.
import { show } from "foldlings/kit";

// #region mixed
type Value = number | string | (number | string)[];

function double(value: Value): Value {
  if (typeof value === "number") return value * 2;
  if (typeof value === "string") return value.repeat(2);
  return [...value, ...value];
}

const values: Value[] = [5, "a", [2, "b"]];
console.log(show(values.map(double)));
// #endregion
