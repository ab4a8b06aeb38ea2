export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * Replace the value of every property named "password" with "***", at any
 * depth. Repair it, leaving the input unchanged. No `any` and no casts.
 *
 * @example redact([{ password: "tulip" }, null]) // [{ password: "***" }, null]
 */
export function redact(value: Json): Json {
  if (typeof value !== "object" || Array.isArray(value)) return value;
  const pairs = Object.entries(value ?? {}).map(([key, inner]) => [
    key,
    key === "password" ? "***" : redact(inner),
  ]);
  return Object.fromEntries(pairs);
}
