// An object with no prototype is turned away, as it is by `instanceof Object`,
// which looks for `Object.prototype` in the chain.
// Fails: test an object with no prototype
export type Method = (...args: unknown[]) => unknown;

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, Method> {
  if (!(value instanceof Object)) return false;
  return typeof Reflect.get(value, name) === "function";
}
