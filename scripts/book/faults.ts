import { userMessage } from "../report/fatal.ts";
import { type FileError, UserError } from "../system/errors.ts";
import { plural } from "../system/text.ts";

/** All that is wrong with a book, so that one round of corrections is enough. */
export class BookError extends UserError {
  constructor(readonly faults: readonly FileError[]) {
    const lines = [...new Set(faults.map((fault) => userMessage(fault)))];
    super(`${lines.join("\n")}\n\nThe book was not written: ${plural(lines.length, "problem")}.`);
  }
}
