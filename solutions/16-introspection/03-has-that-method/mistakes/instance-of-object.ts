// instanceof looks for Object.prototype in the chain, and an object need not
// have it there. A module imported with * as does not.
// Fails: test an object with no prototype
export type Method = (...args: unknown[]) => unknown;

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, Method> {
  if (!(value instanceof Object)) return false;
  return typeof Reflect.get(value, name) === "function";
}
