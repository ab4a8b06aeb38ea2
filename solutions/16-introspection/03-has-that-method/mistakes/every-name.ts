// Record<string, Method> claims a method under every possible name.
// Fails: type
export type Method = (...args: unknown[]) => unknown;

export function hasMethod(
  value: unknown,
  name: string,
): value is Record<string, Method> {
  if (value === null) return false;
  if (typeof value !== "object" && typeof value !== "function") return false;
  return typeof Reflect.get(value, name) === "function";
}
