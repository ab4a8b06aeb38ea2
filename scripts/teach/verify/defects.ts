import { FileError } from "../../system/errors.ts";

/** Collects the fault that a step throws, so that one run can list them all. */
export function defectsOf(step: () => readonly FileError[]): readonly FileError[] {
  try {
    return step();
  } catch (error) {
    if (error instanceof FileError) return [error];
    throw error;
  }
}

export function unless(
  holds: boolean,
  file: string,
  reason: string,
  line?: number,
): readonly FileError[] {
  return holds ? [] : [new FileError(file, reason, line)];
}
