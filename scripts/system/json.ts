import * as v from "valibot";
import { errorMessage, FileError } from "./errors.ts";
import { readText } from "./files.ts";

export function readJson<Schema extends v.GenericSchema>(
  file: string,
  schema: Schema,
  remedy: string,
): v.InferOutput<Schema> {
  const text = readText(file);
  try {
    return v.parse(schema, JSON.parse(text));
  } catch (error) {
    const where = v.isValiError(error) ? v.getDotPath(error.issues[0]) : null;
    throw new FileError(
      file,
      `This is damaged or in a newer format (${where ? `${where}: ` : ""}${errorMessage(error)}). ${remedy}`,
    );
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
