// Only the value's own properties are searched, but most methods live on a
// prototype.
// Fails: test finds an inherited method
export type Method = (...args: unknown[]) => unknown;

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, Method> {
  if (value === null) return false;
  if (typeof value !== "object" && typeof value !== "function") return false;
  return (
    Object.hasOwn(value, name) && typeof Reflect.get(value, name) === "function"
  );
}
