import { MB } from "../limits.ts";

/** Something that the user can put right. It is shown without a stack, and the exit code is 2. */
export class UserError extends Error {}

/** A fault at one place in one file. */
export class FileError extends UserError {
  constructor(
    readonly file: string,
    readonly reason: string,
    readonly line?: number,
  ) {
    super(`${file}${line === undefined ? "" : `:${line}`}: ${reason}`);
  }
}

export function errorCode(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error
    ? String(error.code)
    : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function requireSize(file: string, size: number, limit: number): void {
  if (size > limit)
    throw new FileError(file, `This file is over the limit of ${limit / MB} MB. Make it smaller.`);
}
