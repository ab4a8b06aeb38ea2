// `null` comes back as `{}`, because `typeof null` is `"object"` and so it is
// rebuilt as an object with no properties.
// Fails: test null stays null
export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

export function redact(value: Json): Json {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(redact);
  const pairs = Object.entries(value ?? {}).map(([key, inner]) => [
    key,
    key === "password" ? "***" : redact(inner),
  ]);
  return Object.fromEntries(pairs);
}
