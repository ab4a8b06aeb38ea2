import { FileError } from "./errors.ts";

const RESAVE: string = "Save it again as UTF-8.";

/** Turns a saved file into text with `\n` line ends, whichever Unicode form the editor chose. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32") throw new FileError(file, `This file is in UTF-32. ${RESAVE}`);
  const text = decodeStrictly(bytes, encoding, file);
  if (text.includes("\0")) {
    throw new FileError(file, `This file holds zero bytes, so it is not plain text. ${RESAVE}`);
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r+\n?/g, (end) => lineEnds(end));
}

function lineEnds(end: string): string {
  return end.endsWith("\n") ? "\n" : "\n".repeat(end.length);
}

export function detectEncoding([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  // With no byte-order mark, the zero half of the first ASCII character gives UTF-16 away.
  if (b === 0) return "utf-16le";
  return a === 0 ? "utf-16be" : "utf-8";
}

function decodeStrictly(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const cause =
      encoding === "utf-8"
        ? "This file is not in UTF-8: its encoding looks like a legacy code page, such as Windows-1252."
        : "This file is damaged UTF-16.";
    throw new FileError(file, `${cause} ${RESAVE}`, lineAt(text, text.indexOf("\uFFFD")));
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split("\n").length;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}
