// A function is turned away as if it were a primitive: its `typeof` is not
// `"object"`, but it has members all the same.
// Fails: test finds a method on a function
export type Method = (...args: unknown[]) => unknown;

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, Method> {
  if (value === null) return false;
  if (typeof value !== "object") return false;
  return typeof Reflect.get(value, name) === "function";
}
