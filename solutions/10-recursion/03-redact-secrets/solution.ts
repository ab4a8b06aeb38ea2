export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

export function redact(value: Json): Json {
  // typeof says "object" for null and for arrays, so both are dealt with before
  // anything is treated as a set of properties.
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(redact);
  const pairs = Object.entries(value).map(([key, inner]) => [
    key,
    key === "password" ? "***" : redact(inner),
  ]);
  return Object.fromEntries(pairs);
}
