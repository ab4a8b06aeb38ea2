// The search stops at an object that has a `password`, but its other properties
// may hold more of them further down.
// Fails: test carries on looking
export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

export function redact(value: Json): Json {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(redact);
  if ("password" in value) return { ...value, password: "***" };
  const pairs = Object.entries(value).map(([key, inner]) => [
    key,
    redact(inner),
  ]);
  return Object.fromEntries(pairs);
}
