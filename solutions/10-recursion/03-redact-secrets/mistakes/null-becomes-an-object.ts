// typeof null is "object", and ?? hides the problem by turning it into {}.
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
