// Arrays come back as objects with numbered keys, because an array passes for
// an object and is then rebuilt as one.
// Fails: test looks inside arrays
export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

export function redact(value: Json): Json {
  if (value === null || typeof value !== "object") return value;
  const pairs = Object.entries(value).map(([key, inner]) => [
    key,
    key === "password" ? "***" : redact(inner),
  ]);
  return Object.fromEntries(pairs);
}
