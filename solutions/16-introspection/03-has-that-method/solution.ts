export type Method = (...args: unknown[]) => unknown;

// `Name` remembers which string was passed. With plain `string`, the guard
// would vouch for every name at once.
export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, Method> {
  if (value === null) return false;
  if (typeof value !== "object" && typeof value !== "function") return false;
  return typeof Reflect.get(value, name) === "function";
}
