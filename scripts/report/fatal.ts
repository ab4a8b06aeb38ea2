import { CommanderError } from "commander";
import { errorCode, FileError, UserError } from "../system/errors.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import { inert } from "./style.ts";

export function userMessage(error: UserError, from: string = process.cwd()): string {
  if (!(error instanceof FileError) || !isWithin(from, error.file)) return inert(error.message);
  return inert(
    new FileError(relativePath(from, error.file) || ".", error.reason, error.line).message,
  );
}

/** Says why a command could not run, and gives its exit code. */
export function reportFatal(error: unknown): number {
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UserError) console.error(userMessage(error));
  else console.error("Foldlings has a fault. Please report it, with this:\n", error);
  return 2;
}

/** `foldlings list | head` closes the pipe early, which is no fault. */
export function ignoreClosedPipe(error: Error): void {
  if (errorCode(error) !== "EPIPE") throw error;
}
