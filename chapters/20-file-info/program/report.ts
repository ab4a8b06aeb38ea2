import type { Field } from "./readers.ts";

const REASONS = new Map([
  ["ENOENT", "it does not exist"],
  ["ENOTDIR", "not a folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
]);

/** Why something failed, in plain words where there are some. */
export function reason(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("code" in error && REASONS.get(String(error.code))) || error.message;
}

/** A control character in a tag could break a line or command the terminal. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, "\uFFFD");

export function describe(name: string, fields: readonly Field[]): string {
  const lines = fields
    .filter(([, value]) => value !== "")
    .map(([field, value]) => `  ${field}: ${value}`);
  return [name, ...(lines.length > 0 ? lines : ["  no tag"])]
    .map(printable)
    .join("\n");
}
